import { isWithin } from "../core/dom.js";
import type { SearchSession } from "../request/search_session.js";
import type { IdleContent, OpenableSurface, ResultList } from "../search/model/surface.js";
import type { Widget } from "../search/model/widget.js";
import { PopupIdleContent } from "../search/results/idle_content.js";
import { PopupList } from "../search/results/lists.js";
import { frameIdOf } from "../turbo/frames.js";

/** The base class for surfaces that open over the page and show idle content while there is no query. */
export abstract class Popup implements OpenableSurface {
  readonly list: ResultList;
  readonly idleContent: IdleContent;
  protected readonly widget: Widget;
  readonly #session: SearchSession;

  constructor(widget: Widget, session: SearchSession) {
    this.widget = widget;
    this.#session = session;
    this.list = new PopupList(widget);
    this.idleContent = new PopupIdleContent(widget, () => this.isOpen);
  }

  abstract get isOpen(): boolean;
  abstract get opener(): Element;
  abstract open(): void;
  abstract close(): void;
  abstract shortcutPressed(): void;

  get submitUrl(): string {
    return this.widget.pageUrl ? "" : this.widget.values.submitUrlValue;
  }

  arrived(): void {
    if (this.isOpen) this.opened();
  }

  reveal(): void {
    if (!this.isOpen) this.open();
  }

  /** Call it each time the popup opens, because suggestions are requested only while it is open. */
  protected opened(): void {
    const { input, values } = this.widget;
    const isAwaited = values.suggestionsValue && !input.value.trim();
    if (isAwaited && this.#session.state.phase === "settled") this.#session.search("refresh");
  }
}

/** Whether a click chose a result or a command: not a link that loads more in place, or opens in another tab. */
export function choseResult(widget: Widget, event: MouseEvent): boolean {
  const { frame } = widget;
  const item = (event.target as Element).closest('a[href],[role="option"]');
  const isModified = event.metaKey || event.ctrlKey || event.shiftKey;
  if (!item || isModified || event.defaultPrevented) return false;

  const link = item.closest("a") ?? item.querySelector("a");
  const loadsInPlace =
    link &&
    (link.matches("[data-turbo-stream]:not([data-turbo-method])") ||
      isWithin(frame, document.getElementById(frameIdOf(link))));
  return isWithin(widget.part("commands"), item) || (isWithin(frame, item) && !loadsInPlace);
}
