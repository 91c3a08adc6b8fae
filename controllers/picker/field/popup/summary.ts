import { wordsIn } from "../../../core/announcer.js";
import { type Choice, labelsOf, tidy, withSpelling } from "../../model/choice.js";
import { countOf, type Listing, type OptionSource } from "../../model/option_source.js";
import type { PickerWidget } from "../../model/picker_widget.js";
import type { Picks } from "../../model/picks.js";
import { recordFormRow } from "../../model/record_form.js";
import { hasFurtherPages } from "./further_pages.js";

/** Works out what a list shows and announces apart from its options: the count, a note and the row that adds text. */
export class Summary {
  readonly count: number | null;
  /** The new value that the text would add. */
  readonly addition?: Choice;
  /** A note that explains an unexpected list, such as near matches or a reached limit, or "". */
  readonly note: string;
  /** Whether the search for the text has found nothing. */
  readonly isEmpty: boolean;
  readonly #widget: PickerWidget;
  readonly #listing?: Listing;

  /** Pass `listing` only if it holds the results for `query`. */
  constructor(widget: PickerWidget, picks: Picks, source: OptionSource, query: string, listing?: Listing) {
    const { refusal } = picks;
    const named = query ? picks.withText(query) : [];
    const possible =
      listing && !refusal && !named.length ? additionFor(widget, picks, tidy(query)) : undefined;
    const namesakes = possible && source.named(query);
    const isUnknown = namesakes && !withSpelling(namesakes, query).length;
    this.#widget = widget;
    this.#listing = listing;
    this.count = listing ? countOf(listing, picks) : null;
    this.addition = possible && isUnknown ? possible : undefined;
    // The list is not empty while the text may be added, because that row can appear once a cached answer is confirmed.
    this.isEmpty = !!query && this.count === 0 && !possible;

    // An option that is already picked is not listed again, so a note explains why it is missing.
    const taken = picks.holder.isMultiple && named.length > 0;
    const isNear = listing?.isGuess && this.count;
    this.note =
      refusal ||
      (taken ? widget.label("pickSelected", 0, { label: labelsOf(named) }) : "") ||
      (isNear ? widget.label("nearMatches") : "");
  }

  /** Returns what to announce, or "". It leaves out the highlighted row, which a screen reader reads anyway. */
  spoken(picks: Picks): string {
    const widget = this.#widget;
    const { count, note } = this;
    const listing = this.#listing;
    if (!listing?.isConfirmed) return "";
    if (count === 0) return note || this.#spokenForNone(listing, picks);

    const isTotal = count !== null && (!!listing.total || !hasFurtherPages(listing));
    const more = listing.isExtended && widget.label("moreResults");
    const found = isTotal ? widget.label("results", count) : !more && widget.label("resultsUpdated");
    return [listing.page && widget.label("page", listing.page), more, note, !picks.refusal && found]
      .filter(Boolean)
      .join(". ");
  }

  #spokenForNone({ choices, query }: Listing, picks: Picks): string {
    const widget = this.#widget;
    const taken = query ? choices.filter((choice) => picks.has(choice)) : [];
    if (taken.length) return widget.label("pickSelected", 0, { label: labelsOf(taken) });
    return this.isEmpty ? wordsIn(widget.part("emptyState")) || widget.label("results", 0) : "";
  }
}

function additionFor(widget: PickerWidget, picks: Picks, text: string): Choice | undefined {
  return picks.isTooLong(text) ? undefined : (recordFormRow(widget, text) ?? picks.newChoice(text));
}
