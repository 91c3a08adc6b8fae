import { DEFAULT_LABELS } from "../core/default_labels.js";
import { isWithin } from "../core/dom.js";
import { onLabelsChange } from "../core/labels.js";
import { toQuery } from "../core/text.js";
import type { SearchSession } from "../request/search_session.js";
import type { Widget } from "../search/model/widget.js";
import { afterMorph } from "../turbo/morphing.js";
import type { WidgetConnection } from "../widget/widget_connection.js";

/** Keeps the hint in a palette's footer on what Enter will do: open the highlighted item, or search. */
export function keepEnterHint(widget: Widget, connection: WidgetConnection, session: SearchSession): void {
  const searches = (): boolean => {
    const item = widget.root.querySelector("[data-highlighted]");
    if (!item) return widget.channel.hasServer || !!widget.values.submitUrlValue;
    // Enter never opens a result of an older query.
    const isOld = isWithin(widget.frame, item) && session.shown?.query !== toQuery(widget.input.value);
    return isOld || !!item.closest("[data-recent-searches-target]");
  };

  const draw = (): void => {
    const hint = widget.part("dialog")?.querySelector<HTMLElement>(".live-search__footer > :nth-child(2)");
    const words = hint?.lastChild;
    if (!hint || !(words instanceof Text)) return;
    // The markup may hold the app's own words. They are kept in an attribute, which survives Turbo's snapshots.
    hint.dataset.open ??= words.data.trim();
    const opens =
      hint.dataset.open === DEFAULT_LABELS.hintOpen ? widget.label("hintOpen") : hint.dataset.open;
    const text = ` ${searches() ? widget.label("hintSearch") : opens}`;
    if (words.data !== text) words.data = text;
  };

  connection.on(widget.root, "input", draw);
  connection.onWidget(
    [
      "css-highlight-nav:changed",
      "live-search:results",
      "live-search:modal-opened",
      "live-search:before-search",
    ],
    draw,
  );
  afterMorph(connection, draw);
  onLabelsChange(connection, draw);
  draw();
}
