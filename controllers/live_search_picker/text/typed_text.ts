import { hasFocus } from "../../shared/dom.js";
import { type Choice, spellingOf, tidy } from "../choice.js";
import type { PickerWidget } from "../picker_widget.js";
import type { Picks } from "../picks.js";
import type { OptionSource } from "../sources/option_source.js";
import type { PickerState } from "../states.js";
import { SubmissionGate } from "./submission_gate.js";
import { hasComma, linesOf, type Reach, splitTyped, TextResolver } from "./text_resolver.js";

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
  /** The start of the field's text, which stands for the parts of a list that are being looked up. */
  #claimed?: string;
  /** The parts of that list that were ended with Enter. */
  #entered = new Set<string>();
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
        if (pending && !this.#afterComposition) this.#claim(listed(pending));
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
    else
      void this.#resolver.one(text, reach, (choice, hasFailed) => {
        if (hasFailed) return this.#fail();
        if (!choice && reach === "row" && !this.#hasLeft) return picker.enter("typing");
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
    const text = tidy(this.#widget.input.value);
    if (this.#picker.picks.holder.isMultiple) this.#takeList([text], "", new Set([text]));
    else this.settle("row");
  }

  /** Call it for an Enter during a lookup. What was typed after a list of values joins that list. */
  queueEntered(): void {
    const { input, settings } = this.#widget;
    if (!this.isUndisturbed) return;
    const typed = input.value.slice(this.#claimed?.length);
    const { parts, tail } = settings.createOnLeave ? splitTyped(typed) : { parts: [], tail: typed };
    const texts = [...parts, tidy(tail)].filter(Boolean);
    this.#entered.add(tidy(tail));
    this.#resolver.append(texts);
    this.#claimed += listed(texts);
    input.value = this.#claimed as string;
  }

  get #hasLeft(): boolean {
    return !hasFocus(this.#widget.root) || this.gate.isHolding;
  }

  #takeList(texts: string[], tail: string, entered = new Set<string>()): void {
    const wasOpen = this.#picker.state !== "closed";
    this.stop();
    this.#entered = entered;
    this.#again = () => this.#takeList(linesOf(this.#widget.input.value), "", entered);
    this.#widget.input.value = tail;
    this.#claimed = "";
    void this.#resolver.list(texts, entered, (rest, hasFailed) => {
      const proceed = (): void => this.#listTaken(rest, hasFailed, wasOpen);
      if (!this.#afterComposition?.push(proceed)) proceed();
    });
  }

  #listTaken(rest: string[], hasFailed: boolean, wasOpen: boolean): void {
    const widget = this.#widget;
    const picker = this.#picker;
    const { input } = widget;
    const tail = input.value.slice(this.#claimed?.length).trimStart();
    const hasLeft = this.#hasLeft;
    const notice = rest.length ? widget.label("pickRest", rest.length) : "";
    this.#claimed = undefined;
    input.value = [...(hasLeft && !hasFailed ? [] : rest), tail].filter(Boolean).join(", ");

    if (hasFailed) this.#fail();
    else if (hasLeft && notice) {
      this.settle("label");
      widget.say(notice);
    } else if (hasComma(tail) && widget.settings.createOnLeave && !notice) this.takeCompleted();
    else if (hasLeft) this.settle("label");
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

/** How the texts of a list stand in the field, ready for the next one to be typed. */
function listed(texts: string[]): string {
  return texts.map((text) => `${text}, `).join("");
}
