import { Connection } from "../../core/connection.js";
import { hasFocus, isWithin } from "../../core/dom.js";
import { TURBO } from "../../turbo/events.js";
import { boundaryAround } from "../../widget/boundaries.js";
import { findOwnPart, type PickerWidget } from "../model/picker_widget.js";
import type { Picker } from "./picker.js";

/** The text that was being typed in a replaced picker, by the control of the picker that replaces it. */
const unfinished = new WeakMap<Element, string>();

/**
 * When a frame's render replaces a picker that has the focus, its new copy gets the focus and any half-typed text. Turbo
 * restores the focus only after a stream.
 */
export class FrameFocus {
  readonly #widget: PickerWidget;
  /** This exists while a frame around the focused picker is being rendered. */
  #render?: { connection: Connection; passOn(): void };

  /** Make it before the picker, which discards its text when the widget ends. */
  constructor(widget: PickerWidget) {
    this.#widget = widget;
    widget.onEnd(() => {
      if (document.activeElement === document.body) this.#render?.passOn();
      this.#stop();
    });
  }

  follow(picker: Picker): void {
    const { input, signal } = this.#widget;
    const willRender = ({ target }: Event): void => this.#willRender(target as Element, picker);
    const focused = (): void => {
      // The same function is added only once, however often the field gets the focus.
      document.addEventListener(TURBO.willRenderFrame, willRender, { capture: true, signal });
      const { control } = picker.picks.holder;
      const text = unfinished.get(control);
      unfinished.delete(control);
      if (!text) return;
      input.value = text;
      picker.edited("input");
    };
    this.#widget.on(input, "focus", focused);
    if (hasFocus(input)) focused();
  }

  #willRender(frame: Element, picker: Picker): void {
    const { root } = this.#widget;
    if (!hasFocus(root) || !isWithin(frame, root)) return;
    const connection = new Connection(frame);
    const findCopy = copyFinder(picker.picks.holder.control, frame);
    const passOn = (): void => {
      const copy = findCopy();
      if (!copy) return;
      unfinished.set(copy, picker.unfinishedText);
      // A select holds the focus until its picker takes it. A hidden input cannot, but its field is in the markup.
      const field = copy.matches("select") ? copy : findOwnPart(boundaryAround(copy) ?? copy, "input");
      field?.focus({ preventScroll: true });
    };
    this.#stop();
    this.#render = { connection, passOn };

    connection.on(frame, TURBO.frameRendered, ({ target }) => target === frame && this.#stop());
    connection.on(window, "pointerdown", ({ target }) => isWithin(root, target) || this.#stop(), true);
    // Chromium fires `focusout` as it removes the field. That is not the user leaving, which could add the text.
    const left = (event: FocusEvent): void => (event.relatedTarget ? this.#stop() : event.stopPropagation());
    connection.on(window, "focusout", left, true);
  }

  #stop(): void {
    this.#render?.connection.abort();
    this.#render = undefined;
  }
}

/** Returns a function that finds the control with the same id, or else the one in the same place among its namesakes. */
function copyFinder(
  control: HTMLInputElement | HTMLSelectElement,
  frame: Element,
): () => HTMLElement | undefined {
  const { id, name, localName } = control;
  const namesakes = (): HTMLElement[] =>
    [...frame.querySelectorAll<HTMLInputElement>(localName)].filter((other) =>
      id ? other.id === id : other.name === name,
    );
  const before = namesakes();
  const place = before.indexOf(control);
  return () => {
    const now = namesakes();
    return now.length === before.length ? now[place] : undefined;
  };
}
