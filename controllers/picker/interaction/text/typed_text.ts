import { hasFocus } from "../../../core/dom.js";
import { isSearchForm } from "../../../widget/form_fills.js";
import { type Choice, sentFor, tidy, withoutRepeats } from "../../model/choice.js";
import type { OptionSource } from "../../model/option_source.js";
import type { PickerWidget } from "../../model/picker_widget.js";
import type { Picks } from "../../model/picks.js";
import type { PickerState } from "../../model/states.js";
import type { HeldSave } from "./held_save.js";
import { hasComma, linesOf, splitTyped } from "./lists.js";
import type { Reach } from "./meaning.js";
import { TextResolver } from "./text_resolver.js";
import { ValueQueue } from "./value_queue.js";

export interface TextDelegate {
  readonly state: PickerState;
  readonly picks: Picks;
  readonly source: OptionSource;
  /** The save that is waiting for this picker. */
  readonly heldSave?: HeldSave;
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

  /** Whether it is known already that leaving the field would drop its text. */
  get namesNothing(): boolean {
    const text = tidy(this.#widget.input.value);
    return !!text && this.#resolver.isAnswered(text) && !this.#resolver.meaningOf(text, "label");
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
    this.#again = () => this.settle(reach);

    if (!text) this.#finish(() => this.#erased());
    else if (this.#namesPick(text, reach)) this.#finish(() => picker.cancel());
    else if (picks.refusal) this.#refuse(reach);
    else if (this.endsAtCommas && hasComma(text)) this.takePasted(text);
    else void this.#resolver.one(text, (hasFailed) => (hasFailed ? this.#fail() : this.#take(text, reach)));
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

  /** Call it for an Enter that comes before the answer. The user has seen no rows, so it picks as saving does. */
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
    this.settle("entry");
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
    const isUsed = !this.#picker.heldSave && (queue ? queue.reopens || !!queue.tail : this.#isEntered);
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
    const isSaving = !!picker.heldSave;
    const hasLeft = !hasFocus(widget.root) && !isSaving;
    const notice = rest.length ? widget.label("pickRest", rest.length) : "";
    const text = [...(hasLeft && !hasFailed ? [] : rest), tail].filter(Boolean).join(", ");
    this.#queue = undefined;
    widget.input.value = text;

    if (hasFailed) this.#fail();
    else if (notice && hasLeft) {
      this.settle("label");
      widget.say(notice);
    } else if (notice && (isSaving || queue.entered.has(text))) this.#ask();
    else if (notice) picker.enter("leftover", [notice, picker.picks.refusal].filter(Boolean).join(". "));
    else if (hasComma(tail) && this.endsAtCommas) this.takeCompleted();
    else if (hasLeft || isSaving) this.settle("label");
    else picker.enter(tail ? "typing" : queue.reopens ? "browsing" : "closed");
  }

  // A select without a blank option can never send a blank, so its picker goes back to the pick.
  #erased(): void {
    const picker = this.#picker;
    const { picks } = picker;
    const { isMultiple, canBeEmptied } = picks.holder;
    if (!isMultiple && canBeEmptied) picks.remove(picks.all);
    if (isMultiple || canBeEmptied) picker.enter("closed");
    else picker.cancel();
  }

  // A user who types the name of the pick again may mean its namesake, so that is looked into once it is known.
  #namesPick(text: string, reach: Reach): boolean {
    const { picks, source } = this.#picker;
    const hasNamesake = withoutRepeats(source.named(text) ?? [], sentFor).length > 1;
    return picks.withText(text).length > 0 && (picks.holder.isMultiple || reach === "label" || !hasNamesake);
  }

  #take(text: string, reach: Reach): void {
    const picker = this.#picker;
    const { picks } = picker;
    const choice = this.#resolver.meaningOf(text, reach === "label" && picker.heldSave ? "match" : reach);
    if (!choice) {
      this.#refuse(reach);
      return;
    }
    this.#finish(() => {
      if (!(picks.holder.isMultiple && picks.has(choice))) picker.choose(choice);
      if (picker.state !== "closed") picker.cancel();
      else if (choice.value) picks.sayPicked();
    });
  }

  /** The text stands for nothing that can be picked. It is dropped only if the user has moved on. */
  #refuse(reach: Reach): void {
    const picker = this.#picker;
    if (picker.heldSave || (reach === "entry" && hasFocus(this.#widget.root))) this.#ask();
    else picker.cancel();
  }

  #ask(): void {
    const widget = this.#widget;
    const picker = this.#picker;
    widget.input.focus();
    // A text that is too long has a message of its own.
    picker.enter("asking", picker.source.state.failure ? "" : widget.label("pickChoose"));
  }

  #finish(change: () => void): void {
    this.#picker.heldSave?.release(this.#picker);
    change();
  }

  #fail(): void {
    const widget = this.#widget;
    const picker = this.#picker;
    if (picker.heldSave) widget.input.focus();
    if (hasFocus(widget.root) || !isSearchForm(picker.picks.holder.control.form)) picker.enter("failed");
    else {
      // A search goes on without this text, which would look like a filter that is applied.
      picker.cancel();
      widget.say(widget.label("error"), picker.picks.describeKept());
    }
  }
}
