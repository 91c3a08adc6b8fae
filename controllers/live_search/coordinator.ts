import { Connection } from "../shared/connection.js";
import { reconcile } from "./arrival.js";
import { Dropdown } from "./dropdown.js";
import { Feedback } from "./feedback.js";
import { Field } from "./field.js";
import { superviseFrameLinks } from "./frame_links.js";
import { Loader } from "./loader.js";
import { watchPageChanges } from "./page_changes.js";
import { Palette } from "./palette.js";
import { focusField, type Popup } from "./popup.js";
import { Results, SHOWN } from "./results.js";
import { fillForm } from "./search_form.js";
import { SearchHistory } from "./search_history.js";
import { Searcher } from "./searcher.js";
import { bindShortcut } from "./shortcut.js";
import type { Widget } from "./widget.js";

/** Builds and joins the collaborators of one connected widget. */
export class Coordinator {
  readonly searcher: Searcher;
  readonly field: Field;
  popup?: Popup;
  readonly #widget: Widget;
  readonly #results: Results;
  readonly #feedback: Feedback;
  #popupConnection?: Connection;
  #bindings?: Connection;

  constructor(widget: Widget, reconnect: () => void) {
    const feedback = new Feedback(widget);
    const results = new Results(widget);
    const history = new SearchHistory(widget, ({ key, url }) => {
      fillForm(widget, key, true);
      searcher.search("refresh", url);
    });
    const loader = new Loader(widget, feedback, results, history);
    const searcher = new Searcher(widget, feedback, results, history, loader);

    this.#widget = widget;
    this.#results = results;
    this.#feedback = feedback;
    this.searcher = searcher;
    this.field = new Field(widget, searcher, feedback);

    superviseFrameLinks(widget, searcher, loader);
    watchPageChanges(widget, {
      leave: () => {
        searcher.stop();
        this.popup?.close();
      },
      arrive: () => {
        widget.outlet.removeAttribute(SHOWN);
        reconnect();
      },
      refresh: () => {
        results.keepIdleContent();
        if (widget.input.value || widget.frame?.src !== null || searcher.isOutdated) searcher.refresh();
      },
    });
    // As a submission, the retry follows a redirect to a login page, which no number of refreshes would.
    widget.onClick("retryButton", () =>
      feedback.state.reason === "missing-frame" ? searcher.search("submit") : searcher.refresh(),
    );
    widget.onClick("modalTrigger", () => this.open());
    widget.onClick("closeButton", () => this.popup?.close());
    widget.on(
      window,
      "online",
      () => feedback.state.reason && feedback.state.reason !== "too-long" && searcher.refresh(),
    );
    widget.onEnd(() => {
      this.#popupConnection?.abort();
      this.#bindings?.abort();
    });

    this.buildPopup();
    this.bind();
    reconcile(widget, searcher, results, history);
  }

  open(): void {
    if (this.#widget.isDisabled) return;
    if (!this.#widget.values.modalValue) this.#widget.input.focus();
    this.popup?.open();
  }

  buildPopup(): void {
    const widget = this.#widget;
    const { modalValue, dropdownValue } = widget.values;
    const Kind = modalValue ? Palette : dropdownValue ? Dropdown : undefined;
    this.#popupConnection?.abort();
    this.#popupConnection = new Connection(widget.root);
    this.popup = Kind && new Kind(widget, this.#popupConnection);
  }

  /** Applies the values that are not simply read at each use. */
  bind(): void {
    const widget = this.#widget;
    this.#bindings?.abort();
    const bindings = new Connection(widget.root);
    this.#bindings = bindings;

    bindShortcut(widget, bindings, () => (this.popup ? this.popup.summon() : focusField(widget)));
    // Reads a list with spaces or commas, and a JSON array, alike.
    for (const name of widget.values.refreshOnValue.match(/[^\s,"[\]]+/g) ?? []) {
      document.addEventListener(name, () => this.searcher.refresh(), { signal: bindings.signal });
    }
    this.#results.mark();
    this.#feedback.render();
  }

  /** Looks at the field again, after a change to what may be searched. */
  reconsider(): void {
    this.searcher.stop();
    if (this.#widget.isDisabled) this.popup?.close();
    else this.searcher.edit("input");
  }
}
