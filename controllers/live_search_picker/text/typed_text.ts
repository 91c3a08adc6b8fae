import { hasFocus } from "../../shared/dom.js";
import { type Choice, spellingOf, tidy } from "../choice.js";
import type { PickerWidget } from "../picker_widget.js";
import type { Picks } from "../picks.js";
import type { OptionSource } from "../sources/option_source.js";
import type { PickerState } from "../states.js";
import { SubmissionGate } from "./submission_gate.js";
import { hasComma, linesOf, splitTyped, TextResolver } from "./text_resolver.js";

export interface TextDelegate {
  readonly state: PickerState;
  readonly picks: Picks;
  readonly source: OptionSource;
  enter(state: PickerState, notice?: string): void;
  choose(choice: Choice): void;
  /** Discards the typed text, and announces what is still picked. */
  cancel(): void;
}

/** Turns the user's text into picks when they leave the field, save the form, paste a list or type a comma. */
export class TypedText {
  readonly gate: SubmissionGate;
  readonly #widget: PickerWidget;
  readonly #picker: TextDelegate;
  readonly #resolver: TextResolver;
  /** The start of the field's text, which stands for the parts of a list that are being looked up. */
  #claimed?: string;
  #again?: () => void;
  /** These callbacks wait for an IME composition to end, because writing to the field would break it. */
  #afterComposition?: (() => void)[];

  constructor(widget: PickerWidget, picker: TextDelegate) {
    const { input } = widget;
    this.#widget = widget;
    this.#picker = picker;
    this.gate = new SubmissionGate(() => picker.picks.holder.control.form);
    this.#resolver = new TextResolver(widget, picker.picks, {
      get source() {
        return picker.source;
      },
      waiting: (pending) => {
        if (pending && !this.#afterComposition) this.#claim(`${pending.join(", ")}, `);
        picker.enter("resolving");
      },
    });
    widget.on(input, "compositionstart", () => {
      this.#afterComposition = [];
    });
    widget.on(input, "compositionend", () => {
      const waiting = this.#afterComposition ?? [];
      this.#afterComposition = undefined;
      for (const proceed of waiting) proceed();
    });
  }

  /** Whether the user has only added text after a list of values that is still being looked up. */
  get isUndisturbed(): boolean {
    return this.#claimed !== undefined && this.#widget.input.value.startsWith(this.#claimed);
  }

  /** Ends the work under way. */
  stop(): void {
    this.#resolver.stop();
    this.#claimed = undefined;
    this.#afterComposition &&= [];
  }

  retry(): void {
    this.stop();
    this.#again?.();
  }

  /** The user is done with the text. With `takesBest`, it picks what typing has highlighted, as Tab does. */
  settle(takesBest: boolean): void {
    const picker = this.#picker;
    const { picks } = picker;
    const text = tidy(this.#widget.input.value);
    const isLabel = takesBest ? text === picks.label : spellingOf(text) === spellingOf(picks.label);
    this.#again = () => this.settle(takesBest);

    if (!text && !picks.holder.isMultiple) picks.remove(picks.all);
    if (!text) this.#finish(() => picker.enter("closed"));
    else if (isLabel || picks.refusal) this.#finish(() => picker.cancel());
    else
      void this.#resolver.one(text, takesBest, (choice, hasFailed) => {
        if (hasFailed) return this.#fail();
        return this.#finish(() => {
          if (choice && !(picks.holder.isMultiple && picks.has(choice))) picker.choose(choice);
          if (picker.state !== "closed") picker.cancel();
          // The focus has moved on, so a screen reader will not read the field's new text.
          else if (choice?.value && !picks.holder.isMultiple)
            this.#widget.say(this.#widget.label("pickSelected", 0, { label: picks.label }));
        });
      });
  }

  /** Takes pasted text that has several values in it. */
  takePasted(text: string): void {
    this.#takeList(linesOf(text), "");
  }

  /** Takes the values before the last comma. */
  takeCompleted(): void {
    const { parts, tail } = splitTyped(this.#widget.input.value);
    this.#takeList(parts, tail);
  }

  #takeList(texts: string[], tail: string): void {
    const wasOpen = this.#picker.state !== "closed";
    this.stop();
    this.#again = () => this.takePasted(this.#widget.input.value);
    this.#widget.input.value = tail;
    this.#claimed = "";
    void this.#resolver.list(texts, (rest, hasFailed) => {
      const proceed = (): void => this.#listTaken(rest, hasFailed, wasOpen);
      if (!this.#afterComposition?.push(proceed)) proceed();
    });
  }

  #listTaken(rest: string[], hasFailed: boolean, wasOpen: boolean): void {
    const widget = this.#widget;
    const picker = this.#picker;
    const { input } = widget;
    const tail = input.value.slice(this.#claimed?.length).trimStart();
    const hasLeft = !hasFocus(widget.root) || this.gate.isHolding;
    const notice = rest.length ? widget.label("pickRest", rest.length) : "";
    this.#claimed = undefined;
    input.value = [...(hasLeft && !hasFailed ? [] : rest), tail].filter(Boolean).join(", ");

    if (hasFailed) this.#fail();
    else if (hasLeft && notice) {
      this.settle(false);
      widget.say(notice);
    } else if (hasComma(tail) && widget.settings.createOnLeave && !notice) this.takeCompleted();
    else if (hasLeft) this.settle(false);
    else if (notice) picker.enter("leftover", [notice, picker.picks.refusal].filter(Boolean).join(". "));
    else picker.enter(tail ? "typing" : wasOpen ? "browsing" : "closed");
  }

  #claim(text: string): void {
    const { input } = this.#widget;
    input.value = text + input.value.slice(this.#claimed?.length);
    this.#claimed = text;
  }

  #finish(change: () => void): void {
    const send = this.gate.take();
    change();
    send?.();
  }

  #fail(): void {
    if (this.gate.take()) this.#widget.input.focus();
    this.#picker.enter("failed");
  }
}
