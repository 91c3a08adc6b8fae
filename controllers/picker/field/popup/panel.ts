import { Connection } from "../../../core/connection.js";
import { forgetId, show } from "../../../core/dom.js";
import { HangingList } from "../../../list/placement.js";
import { ProblemDisplay } from "../../../request/problem_display.js";
import { markFrameBusy, showEmptyState, showLoading } from "../../../request/progress.js";
import { findOwnPart, type PickerWidget } from "../../model/picker_widget.js";

/** The box that hangs from the field, and the states that it can show in place of options. */
export class Panel {
  readonly problems: ProblemDisplay;
  readonly #widget: PickerWidget;
  readonly #anchor: () => Element;
  /** This exists only while the panel is open, so that a closed picker does not listen to the page's scrolling. */
  #hanging?: { list: HangingList; connection: Connection };

  constructor(widget: PickerWidget, anchor: () => Element) {
    this.#widget = widget;
    this.#anchor = anchor;
    this.problems = new ProblemDisplay(widget, (isNeeded) => (isNeeded ? this.#makeMessage() : undefined));
    widget.onEnd(() => this.toggle(false));

    // A cloned or restored picker still has the original's rows and ids, so they are removed.
    this.list(false)?.replaceChildren();
    this.listAboveFrame(false)?.remove();
    for (const list of this.lists) forgetId(list);
    this.toggle(false);
  }

  get element(): HTMLElement {
    const widget = this.#widget;
    return (
      widget.part("resultsContainer") ??
      widget.frame ??
      widget.ensurePart("list", (list) => widget.root.append(list))
    );
  }

  /** The frame, if there is one, and the element that the picker draws in. */
  get lists(): HTMLElement[] {
    return [this.listAboveFrame(false), this.#widget.frame, this.list(false)].filter((list) => !!list);
  }

  /** Whether the panel is visible. An open panel with nothing in it is not displayed. */
  get isInSight(): boolean {
    return !!this.#hanging && this.element.checkVisibility();
  }

  list(isNeeded: boolean): HTMLElement | undefined {
    const widget = this.#widget;
    return isNeeded
      ? widget.ensurePart("list", (list) => this.element.append(list))
      : findOwnPart(widget.root, "list");
  }

  /** The list for the select's own options, where the server's rows are in a frame. */
  listAboveFrame(isNeeded: boolean): HTMLElement | undefined {
    const widget = this.#widget;
    const place = (list: HTMLElement): void => {
      list.className = "live-search__options";
      widget.frame?.before(list);
    };
    return isNeeded ? widget.ensurePart("own", place) : widget.frame && findOwnPart(widget.root, "own");
  }

  /** Returns false if the browser refuses, as it does while another popover is opening or closing. */
  toggle(open: boolean): boolean {
    const { element } = this;
    show(element, open);
    if (open && !this.#hanging) {
      const connection = new Connection(this.#widget.root);
      this.#hanging = { connection, list: new HangingList(connection, () => this.element, this.#anchor) };
    }
    const hanging = this.#hanging;
    const isDone = !hanging || hanging.list.isOpen === open || hanging.list.toggle(open);
    if (!open) {
      hanging?.connection.abort();
      this.#hanging = undefined;
    }
    return isDone;
  }

  showStates(isEmpty: boolean, isIdle: boolean, isLoading: boolean): void {
    const widget = this.#widget;
    showEmptyState(widget, isEmpty);
    show(widget.part("modalEmptyState"), isIdle);
    showLoading(widget, isLoading);
    markFrameBusy(widget, isLoading);
  }

  #makeMessage(): HTMLElement {
    const widget = this.#widget;
    const message = document.createElement("div");
    message.setAttribute(widget.marker, "message");
    widget.made.add(message);
    return widget.root.appendChild(message);
  }
}
