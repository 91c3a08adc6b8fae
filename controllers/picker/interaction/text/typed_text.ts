import { hasFocus } from "../../../core/dom.js";
import { type Choice, spellingOf, tidy } from "../../model/choice.js";
import type { OptionSource } from "../../model/option_source.js";
import type { PickerWidget } from "../../model/picker_widget.js";
import type { Picks } from "../../model/picks.js";
import type { PickerState } from "../../model/states.js";
import { SubmissionGate } from "./submission_gate.js";
import { hasComma, linesOf, type Reach, splitTyped, TextResolver } from "./text_resolver.js";
import { ValueQueue } from "./value_queue.js";

export interface TextDelegate {
  readonly state: PickerState;
  readonly picks: Picks;
  readonly source: OptionSource;
  enter(state: PickerState, notice?: string): void;
  choose(choice: Choice): void;
  /** Discards the typed text, and announces what is still picked. */
  cancel(): void;
}

/**
 * Turns the user's text into picks when they leave the field, save the form, paste a list, type a comma, or press Enter
 * before the server has answered.
 */
export class TypedText {
  readonly gate: SubmissionGate;
  readonly #widget: PickerWidget;
  readonly #picker: TextDelegate;
  readonly #resolver: TextResolver;
  /** This exists while a list of values is being looked up. */
  #queue?: ValueQueue;
  /** Whether the label of a single picker was ended with Enter, and has not been followed by Escape. */
  #isEntered = false;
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
      waiting: () => {
        if (!this.#afterComposition) this.#queue?.show();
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
    return !!this.#queue?.isIntact;
  }

  /** Ends the work under way. */
  stop(): void {
    this.#resolver.stop();
    this.#queue = undefined;
    this.#isEntered = false;
    this.#afterComposition &&= [];
  }

  retry(): void {
    this.stop();
    this.#again?.();
  }

  /** The user is done with the text. */
  settle(reach: Reach): void {
    const picker = this.#picker;
    const { picks } = picker;
    const text = tidy(this.#widget.input.value);
    const isLabel = reach === "label" ? spellingOf(text) === spellingOf(picks.label) : text === picks.label;
    this.#again = () => this.settle(reach);

    if (!text && !picks.holder.isMultiple) picks.remove(picks.all);
    if (!text) this.#finish(() => picker.enter("closed"));
    else if (isLabel || picks.refusal) this.#finish(() => picker.cancel());
    else if (this.endsAtCommas && hasComma(text)) this.takePasted(text);
    else
      void this.#resolver.one(text, reach, (choice, hasFailed) => {
        if (hasFailed) return this.#fail();
        if (!choice && reach === "row" && hasFocus(this.#widget.root)) return picker.enter("typing");
        return this.#finish(() => {
          if (choice && !(picks.holder.isMultiple && picks.has(choice))) picker.choose(choice);
          if (picker.state !== "closed") picker.cancel();
          // No row had the screen reader's attention, so it will not read the field's new text.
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

  /** Call it for an Enter that comes before the answer. The text picks the row that the answer would highlight. */
  takeEntered(): void {
    const { input } = this.#widget;
    const text = tidy(input.value);
    if (this.#picker.picks.holder.isMultiple) {
      this.#takeList([text], "", new Set([text]));
      return;
    }
    this.#isEntered = true;
    // More typing replaces the text, as it would replace the label of the pick.
    input.select();
    this.settle("row");
  }

  // The next three methods are keys that are pressed during a lookup. Each acts as if the values that the user has
  // confirmed were picked already, and returns false if it has nothing to act on.

  /** Adds what was typed after a list of values to that list. */
  queueTail(): boolean {
    const queue = this.#queue;
    if (!queue) return false;
    const { parts, tail } = this.endsAtCommas ? splitTyped(queue.tail) : { parts: [], tail: queue.tail };
    const texts = [...parts, tidy(tail)].filter(Boolean);
    queue.entered.add(tidy(tail));
    queue.reopens = true;
    queue.waiting.push(...texts);
    queue.show("");
    return true;
  }

  /** Removes the last value of a list, if nothing was typed after it. A key that is held down removes none. */
  removeLastValue(isRepeat: boolean): boolean {
    const widget = this.#widget;
    const queue = this.#queue;
    const isAtEnd = widget.input.selectionStart === widget.input.value.length;
    if (!queue?.values.length || queue.tail || !isAtEnd) return false;
    if (isRepeat) return true;
    widget.say(widget.label("pickRemoved", 0, { label: queue.values.at(-1) }));
    this.#takeList(queue.values.slice(0, -1), "", queue.entered);
    return true;
  }

  /** Drops what is not confirmed, and lets the lookup go on. It does so only once, so that a lookup can be stopped. */
  dropUnconfirmed(): boolean {
    const queue = this.#queue;
    const isUsed = !this.gate.isHolding && (queue ? queue.reopens || !!queue.tail : this.#isEntered);
    this.#isEntered = false;
    if (queue && isUsed) {
      queue.reopens = false;
      queue.show("");
    }
    return isUsed;
  }

  get endsAtCommas(): boolean {
    return this.#picker.picks.holder.isMultiple && this.#widget.settings.createOnLeave;
  }

  #takeList(texts: string[], tail: string, entered = new Set<string>()): void {
    const { input } = this.#widget;
    const queue = new ValueQueue(input, texts, entered);
    this.stop();
    this.#again = () => this.#takeList(linesOf(input.value), "", entered);
    this.#queue = queue;
    input.value = tail;
    void this.#resolver.list(queue, (hasFailed) => {
      const proceed = (): void => this.#listTaken(queue, hasFailed);
      if (!this.#afterComposition?.push(proceed)) proceed();
    });
  }

  #listTaken(queue: ValueQueue, hasFailed: boolean): void {
    const widget = this.#widget;
    const picker = this.#picker;
    const rest = queue.refused;
    const tail = queue.tail.trimStart();
    const hasLeft = !hasFocus(widget.root) || this.gate.isHolding;
    const notice = rest.length ? widget.label("pickRest", rest.length) : "";
    this.#queue = undefined;
    widget.input.value = [...(hasLeft && !hasFailed ? [] : rest), tail].filter(Boolean).join(", ");

    if (hasFailed) this.#fail();
    else if (hasLeft && notice) {
      this.settle("label");
      widget.say(notice);
    } else if (hasComma(tail) && this.endsAtCommas && !notice) this.takeCompleted();
    else if (hasLeft) this.settle("label");
    else if (notice) picker.enter("leftover", [notice, picker.picks.refusal].filter(Boolean).join(". "));
    else picker.enter(tail ? "typing" : queue.reopens ? "browsing" : "closed");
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
