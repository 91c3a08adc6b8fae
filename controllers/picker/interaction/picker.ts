import { Connection } from "../../core/connection.js";
import { hasFocus } from "../../core/dom.js";
import type { SearchSource } from "../../core/events.js";
import { toQuery } from "../../core/text.js";
import { whenIdle } from "../../core/timing.js";
import type { FieldOwner } from "../../widget/boundaries.js";
import { isSearchForm } from "../../widget/form_fills.js";
import { FieldView } from "../field/field_view.js";
import { Popup } from "../field/popup/popup.js";
import type { StandIn } from "../field/stand_ins/stand_in.js";
import { type Choice, keyOf } from "../model/choice.js";
import type { Holder, HolderDelegate } from "../model/holder.js";
import type { OptionSource, SourceClass } from "../model/option_source.js";
import type { PickerWidget } from "../model/picker_widget.js";
import { Picks } from "../model/picks.js";
import { buildSource, chooseSource } from "../model/sources/choose_source.js";
import { isLongSelect } from "../model/sources/select_source.js";
import { filtersByText, holdsUsersText, type PickerState, showsOptions } from "../model/states.js";
import { Interaction } from "./interaction.js";
import { HeldSave } from "./text/held_save.js";
import { hasComma } from "./text/lists.js";
import { lookupsAbove, noteLookup } from "./text/lookups.js";
import type { Reach } from "./text/meaning.js";
import type { Unsaved } from "./text/save_gate.js";
import { TypedText } from "./text/typed_text.js";

/** What differs from one kind of picker to the next. */
export interface PickerKind {
  holder(delegate: HolderDelegate): Holder;
  /** A stand-in that finds it cannot work on this page passes another to `replace`. */
  standIn(replace: (other: StandIn) => void): StandIn;
  /** The source that reads options from a frame. Only an entry point that includes the search core has one. */
  frameSource?: SourceClass;
}

/** Owns a picker's state, which `states.ts` describes, and keeps the field and the popup in line with it. */
export class Picker implements FieldOwner, Unsaved {
  state: PickerState = "closed";
  notice = "";
  standIn: StandIn;
  readonly picks: Picks;
  readonly text: TypedText;
  readonly field: FieldView;
  readonly #widget: PickerWidget;
  readonly #kind: PickerKind;
  readonly #interaction: Interaction;
  // The popup and the source are created on first use, so that a page with many pickers starts quickly.
  #popup?: Popup;
  #source?: { source: OptionSource; life: Connection };
  /** Holds the page-wide listeners, and exists only while the picker is not closed. */
  #inUse?: Connection;
  /** The text that `keepQuery` has left in the field after a pick. It must not become a new value. */
  #spentText?: string;
  /** True if the pick was made while a picker that this one depends on was still looking up its own text. */
  #isPickEarly = false;
  #isEntering = false;

  constructor(widget: PickerWidget, kind: PickerKind) {
    const { root, input } = widget;
    // The holder may report a change before the field exists, and that report is ignored.
    const delegate = {
      changed: () => this.field && this.follow(),
      restored: () => this.#restore(),
      outdated: () => this.invalidate(),
    };
    this.#widget = widget;
    this.#kind = kind;
    this.picks = new Picks(widget, kind.holder(delegate), () => this.#renderPicks(true));
    this.standIn = kind.standIn((other) => {
      this.standIn = other;
    });
    this.text = new TypedText(widget, this);
    this.#interaction = new Interaction(widget, this);
    this.field = new FieldView(widget, this.picks, () => this.standIn);
    chooseSource(widget, kind.frameSource);
    widget.onEnd(() => this.#end());

    // The user may have typed before the script ran, or the markup may be a copy of a picker that was in use.
    const wasTyped =
      this.picks.holder.emptiesOnErase && hasFocus(input) && input.value !== input.defaultValue;
    const wasInUse = root.matches("[data-state]:not([data-state=closed]),[data-loading]");
    if (wasTyped) this.edited("input");
    else if (wasInUse) this.popup.render();
    this.#renderPicks();
    // A long select is read in advance, because reading thousands of options would delay the first keystroke.
    if (isLongSelect(this.picks.holder.control)) whenIdle(() => widget.signal.aborted || this.#warmUp());
  }

  get query(): string {
    return filtersByText(this.state) ? toQuery(this.#widget.input.value) : "";
  }

  /** What the user has typed that has not yet become a pick. */
  get unfinishedText(): string {
    return holdsUsersText(this.state) && !this.#isTextSpent ? this.#widget.input.value : "";
  }

  get form(): HTMLFormElement | null {
    return this.picks.holder.control.form;
  }

  /** Whether the user cannot change the value. The field of a select that is `inert` or `readonly` is read-only. */
  get isLocked(): boolean {
    return this.#widget.input.matches(":disabled,[readonly]");
  }

  get heldSave(): HeldSave | undefined {
    const save = HeldSave.of(this.form);
    return save?.waitsFor(this) ? save : undefined;
  }

  get popup(): Popup {
    this.standIn.preparePopup?.();
    this.#popup ??= new Popup(this.#widget, this, () => this.standIn.box);
    return this.#popup;
  }

  get source(): OptionSource {
    if (!this.#source) {
      const widget = this.#widget;
      const life = new Connection(widget.root);
      const Source = chooseSource(widget, this.#kind.frameSource);
      const changed = (): unknown => this.#isEntering || life.signal.aborted || this.#popup?.render();
      this.standIn.preparePopup?.();
      this.#source = {
        life,
        source: buildSource(Source, { widget, picks: this.picks, life, changed }),
      };
    }
    return this.#source.source;
  }

  /** Changes the state. Every change goes through here. `cause` is the reason for the search that fills the list. */
  enter(wanted: PickerState, notice = "", cause: SearchSource = "refresh"): void {
    const state = this.isLocked ? "closed" : wanted;
    const before = this.state;
    // A picker of several values goes on browsing after a pick, from the same place in the same list.
    const isSameList = before === "browsing" && state === "browsing";
    this.state = state;
    this.notice = notice;
    if (state === "closed" && before === "closed") {
      this.field.render(state);
      return;
    }

    const { source, popup } = this;
    this.#isEntering = true;
    noteLookup(this.picks.holder.control, state === "resolving");
    if (state !== "resolving") {
      this.text.stop();
      this.heldSave?.cancel();
    }
    if (!isSameList) popup.highlight.reset();
    const isListed = isSameList || (state === "asking" && source.listing?.query === this.query);
    if (showsOptions(state) && !isListed) source.search(this.query, cause);
    else if (state === "closed" || state === "leftover") source.stop();
    this.#isEntering = false;
    this.#watchWhileInUse();
    this.field.render(this.state);
    popup.render();

    this.field.selectLabel();
    if (holdsUsersText(before) && !holdsUsersText(state))
      this.field.whenWritten(() => this.#widget.emit("live-search:restored"));
  }

  /** The user has changed the text, by typing `inserted` if that is given. */
  edited(cause: SearchSource, inserted = ""): void {
    const { input } = this.#widget;
    const { picks } = this;
    this.#spentText = undefined;
    if (this.state === "resolving" && this.text.isUndisturbed) return;
    this.popup.narrator.keyed();
    if (this.text.endsAtCommas && hasComma(inserted)) {
      this.text.takeCompleted();
      return;
    }
    this.enter("typing", "", cause);
    if (input.value) return;
    if (picks.holder.emptiesOnErase) picks.remove(picks.all);
    this.#widget.emit("live-search:cleared");
  }

  /** The user has chosen this option. */
  choose(choice: Choice): void {
    const widget = this.#widget;
    const { picks } = this;
    if (picks.refusal) {
      widget.say(picks.refusal);
      return;
    }

    if (choice.act) {
      choice.act();
      this.enter("closed");
      return;
    }

    const { row = picks.holder.control } = choice;
    const staysOpen = picks.holder.isMultiple && showsOptions(this.state);
    const keepsText =
      staysOpen && widget.settings.keepQuery && filtersByText(this.state) && !row.matches("[data-pick-add]");
    if (staysOpen && this.popup.highlight.items.includes(row)) this.popup.highlight.hold(row);
    if (keepsText) this.#spentText = widget.input.value;
    if (!keepsText) this.enter(staysOpen ? "browsing" : "closed");
    else if (this.state === "asking") this.enter("typing");
    this.#noteIfEarly();
    picks.choose(choice);
    this.field.selectLabel();
    picks.tellPicked(choice);
  }

  /** Discards the typed text, closes the list, and announces what is still picked. */
  cancel(): void {
    const { value } = this.#widget.input;
    const isNews = holdsUsersText(this.state) && value !== this.picks.label && !this.#isTextSpent;
    this.enter("closed");
    if (isNews) this.#widget.say(this.picks.describeKept());
  }

  /** Call it when the user leaves the picker. `reach` says what typed text may pick. */
  leave(reach: Reach = "label"): void {
    const { state } = this;
    if (filtersByText(state) && !this.#isTextSpent) this.text.settle(reach);
    else if (state === "failed" && !isSearchForm(this.form)) this.enter("unresolved");
    else if (state !== "resolving" && state !== "unresolved") this.cancel();
  }

  finishBeforeSaving(): void {
    const { state } = this;
    // The app may submit the form on `change`, and then it wants the picks as they are.
    if (this.picks.isTelling || this.#isTextSpent || !holdsUsersText(state)) this.heldSave?.release(this);
    else if (state === "failed" || state === "unresolved") this.text.retry();
    else if (state !== "resolving") this.text.settle("match");
  }

  /** The user has asked to try again. */
  retry(): void {
    const { source, popup } = this;
    popup.panel.problems.retrying();
    if (source.state.failure) source.retry?.();
    if (!showsOptions(this.state)) this.text.retry();
    popup.render();
  }

  /**
   * Empties the picker, because a control that it depends on has changed. Typed text stays and is looked up anew. So is
   * the label of an early pick, which the user meant to go with the new value.
   */
  invalidate(): void {
    const hasText = holdsUsersText(this.state) && !this.#isTextSpent;
    const label = this.#isPickEarly && !hasText ? this.picks.label : "";
    this.#source?.source.stop();
    if (!hasText) this.enter("closed");
    this.picks.invalidate();

    if (label) this.takeLabel(label);
    else if (this.state === "resolving") this.text.retry();
    else if (filtersByText(this.state)) this.enter("typing");
  }

  /** Picks the option with this label, which the user has not typed. */
  takeLabel(label: string): void {
    this.enter("resolving");
    this.#widget.input.value = label;
    this.text.stop();
    this.text.settle("label");
  }

  /** Rereads the holder, which other code may have changed. Typed text stays, unless there is a new value to show. */
  follow(): void {
    const { picks } = this;
    const hasChanged = picks.read();
    // The last announcement may no longer be true, and a screen reader would still find it on the page.
    if (hasChanged) this.#widget.say("");
    this.#renderPicks();
    if ((hasChanged && !picks.holder.isMultiple) || this.isLocked) this.enter("closed");
  }

  optionsChanged(): void {
    this.#source?.source.forget?.();
    this.follow();
  }

  settingsChanged(): void {
    this.#dropSource();
    chooseSource(this.#widget, this.#kind.frameSource);
    this.follow();
    if (this.state === "resolving") this.text.retry();
    else if (showsOptions(this.state)) this.search();
  }

  // The methods from `open` to `clear` are the actions that `live-search` forwards to a picker.

  open(): void {
    const { input } = this.#widget;
    input.focus();
    if (this.isLocked) return;
    if (this.state === "closed") this.enter("browsing");
    else if (this.state === "unresolved") this.enter("failed");
  }

  shortcutPressed(): void {
    this.open();
    this.#widget.input.select();
  }

  close(): void {
    this.cancel();
  }

  search(): void {
    if (!showsOptions(this.state)) {
      this.open();
      return;
    }
    this.source.search(this.query, "submit");
    this.popup.render();
  }

  refresh(): void {
    if (this.state === "failed") this.text.retry();
    else this.#source?.source.refresh();
    this.#popup?.render();
  }

  clear(): void {
    const widget = this.#widget;
    const { input } = widget;
    if (this.isLocked) return;
    const isBlank = !input.value && !this.picks.all.length;
    this.field.keepClearButton();
    input.focus();
    if (isBlank) return;
    this.picks.remove(this.picks.all);
    // A multiple picker has said which picks were removed.
    if (!this.picks.holder.isMultiple) widget.say(this.picks.describeKept());
    this.enter("browsing", "", "clear");
    widget.emit("live-search:cleared");
  }

  get #isTextSpent(): boolean {
    return this.#widget.input.value === this.#spentText;
  }

  #noteIfEarly(): void {
    const above = lookupsAbove(this.#widget);
    this.#isPickEarly = !!above;
    void above?.then(() => {
      this.#isPickEarly = false;
    });
  }

  #warmUp(): void {
    this.source.warmUp?.();
    this.popup.render();
  }

  #restore(): void {
    const { picks } = this;
    const before = picks.all.map(keyOf).join();
    picks.read();
    if (this.state !== "closed") this.enter("closed");
    this.standIn.formReset?.();
    // Most pickers of a large form are as they were, and drawing them again would take most of the time.
    if (picks.all.map(keyOf).join() !== before) this.#renderPicks();
  }

  #renderPicks(isUsersChange = false): void {
    this.field.renderPicks(this.state, isUsersChange);
    if (this.state !== "closed") this.popup.render();
  }

  #watchWhileInUse(): void {
    if (this.state === "closed") {
      this.#inUse?.abort();
      this.#inUse = undefined;
    } else if (!this.#inUse) {
      this.#inUse = new Connection(this.#widget.root);
      this.#interaction.listenWhileInUse(this.#inUse);
    }
  }

  #dropSource(): void {
    this.#source?.life.abort();
    this.#source = undefined;
  }

  #end(): void {
    this.enter("closed");
    this.#dropSource();
  }
}
