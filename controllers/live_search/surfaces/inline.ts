import { focusAndSelect } from "../../shared/dom.js";
import type { Widget } from "../widget.js";
import { NO_IDLE_CONTENT } from "./idle_content.js";
import { PageList } from "./lists.js";
import type { Surface } from "./surface.js";

/** The results stand on the page, where they are always in view. */
export class Inline implements Surface {
  readonly list: PageList;
  readonly idleContent = NO_IDLE_CONTENT;
  readonly submitUrl = "";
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

  close(): void {}

  shortcutPressed(): void {
    focusAndSelect(this.#widget.input);
  }
}
