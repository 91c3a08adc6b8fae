import { Connection } from "../core/connection.js";
import { type FieldOwner, ownerOf } from "../widget/boundaries.js";
import { bindRefreshEvents } from "./form/refresh_events.js";
import { bindShortcut } from "./form/shortcut.js";
import type { Widget } from "./model/widget.js";
import type { Runner } from "./runner.js";

/** When another controller runs the field, this class passes it the actions, the shortcut and the refresh events. */
export class Forwarder implements Runner {
  readonly #widget: Widget;
  #bindings?: Connection;

  constructor(widget: Widget) {
    this.#widget = widget;
    widget.onEnd(() => this.#bindings?.abort());
    if (widget.values.shortcutValue || widget.values.refreshOnValue) this.applyValues();
  }

  search(): void {
    this.#owner?.search();
  }

  clear(): void {
    this.#owner?.clear();
  }

  refresh(): void {
    this.#owner?.refresh();
  }

  open(): void {
    this.#owner?.open();
  }

  close(): void {
    this.#owner?.close();
  }

  applyValues(): void {
    const widget = this.#widget;
    this.#bindings?.abort();
    this.#bindings = new Connection(widget.root);
    bindRefreshEvents(widget, this.#bindings, () => this.refresh());
    bindShortcut(
      widget,
      this.#bindings,
      () => widget.input,
      () => {
        this.open();
        widget.input.select();
      },
    );
  }

  // These do nothing, because the controller that runs the field reads the limits itself and has its own popup.
  limitsChanged(): void {}

  buildSurface(): void {}

  get #owner(): FieldOwner | undefined {
    return ownerOf(this.#widget.root);
  }
}
