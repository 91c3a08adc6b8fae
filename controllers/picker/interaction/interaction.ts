import type { Connection } from "../../core/connection.js";
import { freeKey, hasFocus, isAutofill, isComposing, isWithin } from "../../core/dom.js";
import { onEscape } from "../../core/escape.js";
import type { SearchSource } from "../../core/events.js";
import { linkOf } from "../../list/items.js";
import { canRetry } from "../../request/failure.js";
import type { Choice } from "../model/choice.js";
import { addsAccent } from "../model/choice.js";
import type { PickerWidget } from "../model/picker_widget.js";
import { ROW } from "../model/rows.js";
import { holdsUsersText, KEYS, type KeyAction, showsOptions } from "../model/states.js";
import { followDictation } from "./dictation.js";
import { onLeaveAfterClick } from "./leaving.js";
import type { Picker } from "./picker.js";
import { keepImplicitSubmission } from "./text/implicit_submission.js";
import { hasComma, isListOfTexts } from "./text/lists.js";
import { guardSaves } from "./text/save_gate.js";

/** Turns the user's keys, clicks and typing into changes to the picker. `states.ts` says which key does what. */
export class Interaction {
  readonly #widget: PickerWidget;
  readonly #picker: Picker;

  /** An action that returns false leaves the key to the browser as well. */
  readonly #actions: Record<KeyAction, (event: KeyboardEvent) => unknown> = {
    open: () => this.#picker.open(),
    next: () => this.#step(1),
    previous: () => this.#step(-1),
    nextPage: () => this.#picker.popup.highlight.page(1),
    previousPage: () => this.#picker.popup.highlight.page(-1),
    releaseHighlight: () => {
      this.#picker.popup.highlight.release();
      return false;
    },
    choose: (event) => this.#entered(event),
    chooseAndLeave: () => {
      this.#tabbed();
      return false;
    },
    queueText: () => this.#picker.text.queueTail(),
    unqueueText: ({ repeat }) => this.#picker.text.removeLastValue(repeat),
    cancelUnconfirmed: () => this.#picker.text.dropUnconfirmed() || this.#cancel(),
    retry: () => this.#picker.retry(),
    cancel: () => this.#cancel(),
  };

  constructor(widget: PickerWidget, picker: Picker) {
    const { root, input } = widget;
    this.#widget = widget;
    this.#picker = picker;

    widget.on(input, "input", (event) => this.#edited(event as InputEvent));
    // The query is not a value of the form, so its events must not reach the form's listeners.
    widget.on(root, ["input", "change"], (event) => event.target === input && event.stopPropagation());
    widget.on(input, ["focus", "beforeinput", "compositionstart"], (event) => this.#selectLabel(event));
    // A composition may contain a comma that completes a value, and no `input` event follows its end.
    widget.on(
      input,
      "compositionend",
      ({ data }) => picker.state === "typing" && hasComma(data) && picker.edited("input", data),
    );
    widget.on(input, "keydown", (event) => this.#pressed(event));
    widget.on(input, "paste", (event) => this.#pasted(event));
    widget.on(
      root,
      "mousedown",
      (event) => this.#keepsFocus(event.target as Element) && event.preventDefault(),
    );
    widget.on(root, "click", (event) => this.#clicked(event));
    keepImplicitSubmission(widget, input);
    if (root.querySelector("[data-voice-search-target]")) followDictation(widget, picker);
  }

  /** Adds the listeners on the whole page, which are needed only while the picker is not closed. */
  listenWhileInUse(connection: Connection): void {
    const picker = this.#picker;
    const isInside = (target: EventTarget | null): boolean =>
      isWithin(this.#widget.root, target) || target === picker.picks.holder.control;
    const leave = onLeaveAfterClick(connection, this.#widget, picker, isInside);
    // An error that comes after Tab may cover the next field, so it closes as soon as that field is used.
    connection.on(
      document,
      ["focusin", "beforeinput"],
      ({ target }) => picker.state === "failed" && !isInside(target) && leave(),
    );
    onEscape(connection, "picker", (event) => this.#act(KEYS[picker.state][event.key], event));
    guardSaves(connection, picker);
  }

  #pressed(event: KeyboardEvent): void {
    if (this.#picker.isLocked) return;
    const key = freeKey(event);
    const { altKey, ctrlKey, metaKey, shiftKey, repeat } = event;
    // Enter is ignored if it confirmed an IME composition, or if it is held after a pick and would submit the form.
    const isSpentEnter = event.key === "Enter" && (isComposing(event) || repeat);
    const isEditing = (ctrlKey || metaKey || shiftKey) && /^(Arrow(Up|Down)|Page)/.test(key);
    const action = KEYS[this.#picker.state][altKey && key !== "Enter" ? `Alt+${key}` : key];
    if (isSpentEnter || (!isEditing && this.#act(action, event))) event.preventDefault();
  }

  #act(action: KeyAction | undefined, event: KeyboardEvent): boolean {
    return !!action && this.#actions[action](event) !== false;
  }

  #step(by: 1 | -1): void {
    const picker = this.#picker;
    const wasClosed = picker.state === "closed";
    picker.open();
    // If opening the list has highlighted the current pick, this key press does not move the highlight further.
    if (!wasClosed || !picker.popup.highlight.item) picker.popup.highlight.step(by);
  }

  #cancel(): boolean {
    const picker = this.#picker;
    const wasInSight = holdsUsersText(picker.state) || picker.popup.panel.isInSight;
    if (hasFocus(this.#widget.root)) this.#widget.input.focus();
    picker.cancel();
    return wasInSight;
  }

  #entered(event: KeyboardEvent): boolean {
    const picker = this.#picker;
    const { popup, source, picks } = picker;
    const { item } = popup.highlight;
    const isUsed = popup.panel.isInSight || this.#widget.input.value !== picks.label;
    if (event.shiftKey || event.altKey) return isUsed;

    if (canRetry(source.state.failure) && (!item || !popup.areCurrent())) picker.retry();
    else if (item && !popup.areCurrent()) picker.search();
    else if (item) this.#select(item, event);
    else if (picker.state === "typing") this.#enteredWithoutRow();
    return isUsed;
  }

  #enteredWithoutRow(): void {
    const picker = this.#picker;
    const { query, picks, source, popup } = picker;
    const { isMultiple, highlightsMatch } = picks.holder;
    if (!query) {
      if (!isMultiple) picker.leave();
      return;
    }
    const isAnswerDue = !source.named(query) && source.state.phase !== "too-short" && !source.state.failure;
    const wouldHighlight = highlightsMatch && popup.highlight.movedBy === "kit" && !picks.refusal;
    // Text that is already picked is dropped, or the next value would be typed onto its end.
    if (isMultiple && picks.withText(query).length) picker.cancel();
    else if (isAnswerDue && wouldHighlight) picker.text.takeEntered();
  }

  #tabbed(): void {
    const picker = this.#picker;
    const { popup, picks } = picker;
    const hasSeenRows = popup.areCurrent();
    const choice = hasSeenRows && this.#takenByTab();
    const mayMatch = !hasSeenRows && picks.holder.highlightsMatch && popup.highlight.movedBy !== "nobody";
    picker.field.awaitTab();
    if (choice) {
      picker.choose(choice);
      picks.sayPicked();
    }
    picker.leave(mayMatch ? "match" : "label");
  }

  /** The highlighted option, if the arrows chose it or it is a sure match for the text. */
  #takenByTab(): Choice | undefined {
    const { popup, picks, source, query } = this.#picker;
    const { item, movedBy } = popup.highlight;
    const { isMultiple, highlightsMatch } = picks.holder;
    const choice = item === popup.list.addRow ? undefined : popup.list.choiceOf(item);
    // In a multiple select, an arrow may only have opened the list, and a stray chip is easy to miss.
    if (!choice || choice.isDisabled || choice.act || (isMultiple && !query)) return undefined;
    const isGuess =
      source.listing?.isGuess || (isMultiple && picks.takesNew && addsAccent(query, choice.label));
    const isMatch = query && highlightsMatch && !isGuess && movedBy !== "pick";
    return isMatch || movedBy === "keys" ? choice : undefined;
  }

  #select(item: HTMLElement, event: KeyboardEvent | MouseEvent): void {
    const isAllowed = this.#picker.popup.highlight.select(item, event);
    const isClick = event.type === "click";
    if (!isAllowed) event.preventDefault();
    else if (!isClick) (linkOf(item) ?? item).click();
    else if (!this.#chooseRow(event) && !(event.target as Element).closest("a,button")) linkOf(item)?.click();
  }

  /** Returns whether the click was on an option, and not on a link or a button in the list. */
  #chooseRow(event: Event): boolean {
    const picker = this.#picker;
    const choice = picker.popup.list.choiceOf((event.target as Element).closest(ROW));
    if (!choice) return false;
    // The click is stopped, because the row may be a link, or be inside a label or a menu that closes on any click.
    event.preventDefault();
    event.stopPropagation();
    if (!choice.isDisabled) picker.choose(choice);
    return true;
  }

  #clicked(event: MouseEvent): void {
    const widget = this.#widget;
    const picker = this.#picker;
    const target = event.target as Element;
    const item = showsOptions(picker.state) ? picker.popup.highlight.itemAt(target) : undefined;

    // A click with a `detail` of 0 is the one that `#select` makes for Enter, so it must not be selected again.
    if (item && event.detail) this.#select(item, event);
    else if (target.closest(ROW)) this.#chooseRow(event);
    else if (target === widget.input) picker.open();
    else if (isWithin(widget.part("clearButton"), target)) picker.clear();
    else if (isWithin(widget.part("retryButton"), target)) picker.retry();
    else if (isWithin(widget.part("reloadButton"), target)) location.reload();
    else if (this.#isOnBox(target)) {
      event.preventDefault();
      event.stopPropagation();
      if (showsOptions(picker.state)) picker.cancel();
      else picker.open();
    }
  }

  // A click anywhere on the box counts as a click on the field, as it does on a select.
  #isOnBox(target: Element): boolean {
    const box = target.closest(".live-search__bar");
    return isWithin(this.#widget.root, box) && !target.closest("input,button");
  }

  // Safari does not focus a clicked link or button, so the blur would close the popup before the click lands.
  #keepsFocus(target: Element): boolean {
    return (
      this.#isOnBox(target) ||
      isWithin(this.#widget.part("clearButton"), target) ||
      isWithin(this.#widget.root, target.closest(":popover-open"))
    );
  }

  // The label is selected so that typing replaces all of it, wherever the user has put the caret.
  #selectLabel(event: Event): void {
    const isInsertion = event.type !== "beforeinput" || (event as InputEvent).inputType.startsWith("insert");
    if (isInsertion && !holdsUsersText(this.#picker.state)) this.#widget.input.select();
  }

  #edited(event: InputEvent): void {
    const picker = this.#picker;
    if (isAutofill(event) && this.#widget.input.value) {
      picker.takeLabel(this.#widget.input.value);
    } else picker.edited(causeOf(event), event.isComposing ? "" : (event.data ?? ""));
  }

  #pasted(event: ClipboardEvent): void {
    const { value, selectionStart, selectionEnd } = this.#widget.input;
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (this.#picker.isLocked || !this.#picker.picks.holder.isMultiple || !isListOfTexts(pasted)) return;
    event.preventDefault();
    this.#picker.text.takePasted(
      value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0),
    );
  }
}

function causeOf({ isComposing, inputType = "" }: InputEvent): SearchSource {
  if (isComposing) return "composition";
  return /Paste|Drop/.test(inputType) ? "paste" : "input";
}
