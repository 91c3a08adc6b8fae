import { focusAndSelect } from "../core/dom.js";
import type { OpenableSurface } from "./model/surface.js";
import type { Widget } from "./model/widget.js";
import { NO_IDLE_CONTENT } from "./results/idle_content.js";
import { PageList } from "./results/lists.js";

/** The results stand on the page, where they are always in view. */
export class Inline implements OpenableSurface {
  readonly list: PageList;
  readonly idleContent = NO_IDLE_CONTENT;
  readonly #widget: Widget;

  constructor(widget: Widget) {
    this.#widget = widget;
    this.list = new PageList(widget);
  }

  get opener(): Element {
    return this.#widget.input;
  }

  arrived(): void {}

  open(): void {
    this.#widget.input.focus();
  }

  reveal(): void {}

  close(): void {}

  shortcutPressed(): void {
    focusAndSelect(this.#widget.input);
  }
}
