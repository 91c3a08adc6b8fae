import { toQuery } from "../../../core/text.js";
import { bestMatch } from "../../model/best_match.js";
import type { Choice } from "../../model/choice.js";
import {
  addsAccent,
  isAlwaysListed,
  sentFor,
  tidy,
  withoutRepeats,
  withSpelling,
} from "../../model/choice.js";
import type { OptionSource } from "../../model/option_source.js";
import { isOffered } from "../../model/option_source.js";
import type { Picks } from "../../model/picks.js";

/**
 * What a text may pick when the user has not chosen a row:
 * - `label`: the one option that has this label, as when they leave the field.
 * - `match`: that, or else the only match, as when they save the form or press Tab before the answer.
 * - `entry`: the same, as when they press Enter before the answer. This one also adds a new value.
 */
export type Reach = "label" | "match" | "entry";

/** What a text is compared with. */
export interface Evidence {
  picks: Picks;
  source: OptionSource;
  /** Whether text that is no option's label is added without the user's choosing "Add …". */
  addsUnasked: boolean;
}

/** The one option or new value that a text stands for. It never guesses, and it is nothing until the source has answered. */
export function meaningOf(
  text: string,
  reach: Reach,
  { picks, source, addsUnasked }: Evidence,
): Choice | undefined {
  const alike = source.named(text);
  if (!alike) return undefined;
  const addition = picks.newChoice(text);
  const created = addsUnasked || reach === "entry" ? addition : undefined;
  // Where values can be added, "lodz" stands for "Łódź", but "Bär" does not stand for "Bar".
  const named = picks.takesNew ? alike.filter(({ label }) => !addsAccent(text, label)) : alike;
  // Text that differs by its accents from what is picked already is another value, and must not be lost.
  const isAnother = named.every((choice) => picks.has(choice)) && !withSpelling(named, text).length;
  if (created && isAnother) return created;

  const asTyped = named.filter(({ label }) => tidy(label) === text);
  if (named.length) return onlyOf(asTyped.length ? asTyped : named, picks);
  // Where text becomes a value as it is, a part of a label may just as well be a new value.
  if (reach === "label" || picks.takesText) return undefined;
  const match = onlyOf(
    matchesOf(text, source).filter((choice) => isOffered(choice, picks)),
    picks,
  );
  return match && source.listing && bestMatch(source.listing, picks) ? match : undefined;
}

/** All options that match the text. There are none if they are guesses, or if the source has more than it has listed. */
function matchesOf(text: string, { listing }: OptionSource): Choice[] {
  if (!listing || listing.isGuess || listing.hasMore || tidy(listing.query) !== toQuery(text)) return [];
  return (listing.total ?? 0) > listing.choices.length
    ? []
    : listing.choices.filter((choice) => choice.value || isAlwaysListed(choice));
}

function onlyOf(choices: Choice[], picks: Picks): Choice | undefined {
  const [choice, another] = withoutRepeats(choices, sentFor);
  const isBlankRefused = !choice?.value && !picks.holder.takesBlank;
  return another || choice?.isDisabled || isBlankRefused ? undefined : choice;
}
