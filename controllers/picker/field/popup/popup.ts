import { hasFocus, setAttribute } from "../../../core/dom.js";
import { delay } from "../../../core/timing.js";
import { isDisabled } from "../../../list/items.js";
import { buildListbox, connectLists } from "../../../list/listbox.js";
import { Highlighter } from "../../../match/highlighter.js";
import { isBusy } from "../../../request/state.js";
import { bestMatch } from "../../model/best_match.js";
import type { Choice } from "../../model/choice.js";
import type { Listing, OptionSource } from "../../model/option_source.js";
import type { PickerWidget } from "../../model/picker_widget.js";
import type { Picks } from "../../model/picks.js";
import { selectAllRow } from "../../model/select_all.js";
import { type PickerState, showsOptions, showsPopup } from "../../model/states.js";
import type { Rows } from "./highlight.js";
import { OptionHighlight } from "./highlight.js";
import { Narrator } from "./narrator.js";
import { OptionList } from "./option_list.js";
import { Panel } from "./panel.js";
import { Summary } from "./summary.js";

// More rows are added when the user scrolls to within this many pixels of either end of the list.
const NEAR = 200;

/** What the popup shows. */
export interface PopupModel {
  readonly state: PickerState;
  readonly query: string;
  /** A message in place of a hint, such as why dictation has failed. */
  readonly notice: string;
  readonly picks: Picks;
  readonly source: OptionSource;
}

/** Draws all that a picker shows under its field, from its state and from what its source has found. */
export class Popup implements Rows {
  readonly panel: Panel;
  readonly list: OptionList;
  readonly highlight: OptionHighlight;
  readonly narrator: Narrator;
  readonly #widget: PickerWidget;
  readonly #model: PopupModel;
  readonly #marks = new Highlighter();
  /** The count and query of the last `live-search-filter:filtered` event, and whether listeners let them be spoken. */
  #reported = { report: "", isSpoken: true };

  constructor(widget: PickerWidget, model: PopupModel, anchor: () => Element) {
    this.#widget = widget;
    this.#model = model;
    this.panel = new Panel(widget, anchor);
    this.list = new OptionList(widget, model.picks, this.panel);
    this.highlight = new OptionHighlight(widget, this);
    this.narrator = new Narrator(widget);

    widget.on(widget.root, "pointermove", (event) => this.highlight.pointed(event));
    widget.on(widget.root, "scroll", ({ target }) => this.#scrolled(target as HTMLElement), true);
    widget.onEnd(() => this.#marks.mark());
  }

  render(): void {
    const widget = this.#widget;
    const { state, query, notice, source, picks } = this.#model;
    const { panel, list } = this;
    const isListing = showsOptions(state);
    const listing = isListing ? source.listing : undefined;
    const current = listing?.query === query ? listing : undefined;
    const isNewList = list.take(listing);
    const summary = new Summary(widget, picks, source, query, current);
    const start = this.#startingChoice(current, summary);
    if (isNewList && start && query) list.showAround(start);

    list.draw({
      note: isListing ? summary.note || list.partNote : "",
      bulk: listing && selectAllRow(widget, picks, source),
      addition: summary.addition,
    });
    panel.problems.stateChanged(source.state);
    if (listing?.isConfirmed) panel.problems.succeeded();
    panel.problems.render(notice);
    panel.showStates(summary.isEmpty, isListing && !query, isBusy(source.state));
    // The browser refuses while a popover around the field is still opening, so try again in a moment.
    if (!panel.toggle(showsPopup(state))) delay(0, widget.signal, () => this.render());

    const items = this.#describeLists(isListing);
    if (isNewList) for (const scroller of [...panel.lists, panel.element]) scroller.scrollTop &&= 0;
    // After an error, unconfirmed rows lose the highlight, so that Enter retries the search.
    const isDoubtful = source.state.failure && !current?.isConfirmed;
    if (isDoubtful) this.highlight.reset();
    this.highlight.place(
      items,
      isDoubtful ? undefined : (start?.row ?? this.#addRowToStartOn(summary)),
      isNewList,
    );
    this.#marks.mark(
      widget.settings.highlight && listing ? panel.lists : [],
      listing?.query,
      listing?.isGuess,
    );
    this.#tell(summary, current, isNewList);
    if (current?.hasMore && !source.state.failure) this.#fill();
  }

  areCurrent(): boolean {
    return this.#model.source.listing?.query === this.#model.query;
  }

  reached(row: HTMLElement, towards: 1 | -1): boolean {
    const { source } = this.#model;
    const rows = this.highlight.items.filter(
      (item) => !item.matches("[data-pick-add],[data-pick-all]") && !isDisabled(item),
    );
    if (row !== (towards > 0 ? rows.at(-1) : rows[0]) && row !== this.list.addRow) return false;
    if (this.#grow(towards)) return true;
    if (towards > 0) source.loadMore?.();
    return towards > 0 && !!source.listing?.hasMore;
  }

  showEnd(towards: 1 | -1): void {
    this.list.showEnd(towards);
    this.render();
  }

  #startingChoice(listing: Listing | undefined, { addition }: Summary): Choice | undefined {
    const { state, picks } = this.#model;
    if (!listing || state === "asking") return undefined;
    if (state === "browsing") return this.list.current;
    const isSure = !(listing.isGuess && addition);
    return listing.query && picks.holder.highlightsMatch && isSure ? bestMatch(listing, picks) : undefined;
  }

  #addRowToStartOn({ addition }: Summary): HTMLElement | undefined {
    const { state, picks } = this.#model;
    return addition && state !== "asking" && picks.holder.highlightsMatch ? this.list.addRow : undefined;
  }

  /** Gives the lists and the field their roles, and returns what can be highlighted. */
  #describeLists(isListing: boolean): HTMLElement[] {
    const { input, settings } = this.#widget;
    const lists = this.panel.lists.map((list) => {
      if (input.ariaLabel) setAttribute(list, "aria-label", input.ariaLabel);
      return { list, items: isListing ? buildListbox(list, settings.selector, input) : [] };
    });
    return connectLists(input, lists);
  }

  #tell(summary: Summary, listing: Listing | undefined, isNewList: boolean): void {
    const widget = this.#widget;
    const { state, query, notice, source, picks } = this.#model;
    const { problems } = this.panel;
    // "Press Enter to try again" is said only while the picker has the focus, as Enter goes to the focused control.
    const problem =
      notice || (hasFocus(widget.root) ? problems.spoken(widget.label("pickRetry")) : problems.text);
    if (isNewList && state === "browsing" && this.list.partNote) widget.say(this.list.partNote);

    const report = listing && !source.isRemote ? `${summary.count} ${query}` : "";
    if (report !== this.#reported.report) {
      const detail = { query, count: summary.count ?? 0 };
      this.#reported = {
        report,
        isSpoken: !report || widget.emit("live-search-filter:filtered", detail, true),
      };
    }
    const isWorthSaying = this.#reported.isSpoken && (query || source.isRemote);
    this.narrator.say(problem || (isWorthSaying ? summary.spoken(picks) : ""), query);
  }

  // The scroll position is corrected, so that rows added above do not push the visible ones away.
  #grow(towards: 1 | -1): boolean {
    const scroller = this.panel.list(false);
    const height = scroller?.scrollHeight ?? 0;
    const top = scroller?.scrollTop ?? 0;
    if (!this.list.grow(towards)) return false;
    this.render();
    if (scroller) scroller.scrollTop = top + (towards < 0 ? scroller.scrollHeight - height : 0);
    return true;
  }

  #scrolled({ scrollTop, scrollHeight, clientHeight }: HTMLElement): void {
    const { state, source } = this.#model;
    if (!showsOptions(state)) return;
    if (scrollTop < NEAR) this.#grow(-1);
    const isAtEnd = scrollTop > 0 && scrollHeight - scrollTop - clientHeight < NEAR;
    if (isAtEnd && !this.#grow(1) && !source.state.failure) source.loadMore?.();
  }

  // A list that is too short to scroll fires no scroll event, so its next page is loaded at once.
  #fill(): void {
    const canScroll = (box: Element): boolean => box.scrollHeight > box.clientHeight;
    if (![...this.panel.lists, this.panel.element].some(canScroll))
      queueMicrotask(() => this.#model.source.loadMore?.());
  }
}
