import { bestMatch } from "../../model/best_match.js";
import {
  addsAccent,
  type Choice,
  sentFor,
  spellingOf,
  tidy,
  withoutRepeats,
  withSpelling,
} from "../../model/choice.js";
import type { OptionSource } from "../../model/option_source.js";
import type { PickerWidget } from "../../model/picker_widget.js";
import type { Picks } from "../../model/picks.js";
import type { ValueQueue } from "./value_queue.js";

const LINE_BREAK = /[\r\n\t]+/;
const COMMA = /[,，、،]/;
const MOST_LOOKUPS = 100;
const MOST_TAKEN = 1000;
// A line may be one label that contains commas, such as a place. A line with more parts is not looked up whole.
const MOST_PARTS_OF_A_LABEL = 4;

export function isListOfTexts(text: string): boolean {
  return LINE_BREAK.test(text.trim()) || COMMA.test(text);
}

export function hasComma(text: string): boolean {
  return COMMA.test(text);
}

/** Splits typed text after its last comma, into the values that are complete and the one that is not. */
export function splitTyped(text: string): { parts: string[]; tail: string } {
  const parts = text.split(COMMA);
  const tail = (parts.pop() as string).trimStart();
  return { parts: parts.map(tidy).filter(Boolean), tail };
}

export function linesOf(text: string): string[] {
  return partsOf(text, LINE_BREAK);
}

/**
 * What a complete text may pick:
 * - `label`: only the option that has this label, as when the user leaves the field.
 * - `match`: also the match that typing highlights, as Tab does.
 * - `row`: whichever row typing highlights, including "Add …", as Enter does.
 */
export type Reach = "label" | "match" | "row";

export interface ResolverDelegate {
  readonly source: OptionSource;
  /** The server is about to be asked. */
  waiting(): void;
}

/** Finds the options that complete texts stand for, without guessing. It is synchronous unless it must ask a server. */
export class TextResolver {
  readonly #widget: PickerWidget;
  readonly #picks: Picks;
  readonly #delegate: ResolverDelegate;
  #run = new AbortController();

  constructor(widget: PickerWidget, picks: Picks, delegate: ResolverDelegate) {
    this.#widget = widget;
    this.#picks = picks;
    this.#delegate = delegate;
    widget.onEnd(() => this.stop());
  }

  /** Cancels the current lookup, whose callback is then never called. */
  stop(): void {
    this.#run.abort("stopped");
    this.#run = new AbortController();
  }

  /** Finds the one option that the text stands for. */
  async one(
    text: string,
    reach: Reach,
    done: (choice: Choice | undefined, hasFailed: boolean) => void,
  ): Promise<void> {
    const { signal } = this.#run;
    const { source } = this.#delegate;
    if (!this.#named(text)) {
      this.#delegate.waiting();
      await source.ask?.(text);
      if (signal.aborted) return;
    }
    const named = this.#named(text);
    const choice =
      this.#highlighted(text, reach) ?? this.#choiceAmong(named, text, this.#widget.settings.createOnLeave);
    done(choice, this.#hasFailed(named));
  }

  /**
   * Picks each text that identifies one value, or else its comma-separated parts. A text that is in `entered` picks
   * what Enter would. The other texts are left in the queue as refused.
   */
  async list({ waiting, refused, entered }: ValueQueue, done: (hasFailed: boolean) => void): Promise<void> {
    const { signal } = this.#run;
    const { source } = this.#delegate;
    const picks = this.#picks;
    const taken: Choice[] = [];
    const seen = new Set<string>();
    const left = { lookups: MOST_LOOKUPS, values: MOST_TAKEN };
    let hasFailed = false;

    for (; waiting[0]; waiting.shift()) {
      const [text] = waiting;
      if (seen.has(spellingOf(text)) || withSpelling(picks.all, text).length) continue;
      const isEntered = entered.has(text);
      const parts = isEntered ? [text] : partsOf(text, COMMA);
      const hasRoom = !hasFailed && left.values > 0 && taken.length < picks.room;
      if (hasRoom && !source.named(text) && left.lookups > 0 && parts.length <= MOST_PARTS_OF_A_LABEL) {
        left.lookups--;
        picks.add(taken.splice(0));
        if (signal.aborted) return;
        this.#delegate.waiting();
        await source.ask?.(text);
        if (signal.aborted) return;
        hasFailed = this.#hasFailed(source.named(text));
      }

      const named = source.named(text);
      if (!named?.length && !isEntered && hasComma(text)) {
        waiting.splice(1, 0, ...parts);
        continue;
      }
      const choice = isEntered ? this.#highlighted(text, "row") : this.#choiceAmong(named, text, true);
      seen.add(spellingOf(text));
      if (choice && picks.has(choice)) continue;
      if (!choice || !hasRoom) {
        refused.push(text);
        continue;
      }
      taken.push(choice);
      left.values--;
      if (isEntered) {
        picks.add(taken.splice(0));
        picks.tellPicked(choice);
        if (signal.aborted) return;
      }
    }
    picks.add(taken, !refused.length);
    if (!signal.aborted) done(hasFailed);
  }

  /** What typing this text highlights, if the source has answered it and `reach` allows it. */
  #highlighted(text: string, reach: Reach): Choice | undefined {
    const { source } = this.#delegate;
    const named = reach === "label" ? undefined : source.named(text);
    const { listing } = source;
    if (!named || !listing || listing.isGuess) return undefined;
    const canAdd = reach === "row" && !withSpelling(named, text).length;
    return bestMatch(listing, this.#picks) ?? (canAdd ? this.#picks.newChoice(text) : undefined);
  }

  #named(text: string): Choice[] | undefined {
    const picked = this.#picks.holder.isMultiple ? withSpelling(this.#picks.all, text) : [];
    return picked.length ? picked : this.#delegate.source.named(text);
  }

  #hasFailed(named?: Choice[]): boolean {
    const { failure } = this.#delegate.source.state;
    return !named && !!failure && failure.reason !== "too-long";
  }

  /** `alike` is undefined where it is not known which options have the label. */
  #choiceAmong(alike: Choice[] | undefined, text: string, mayCreate: boolean): Choice | undefined {
    if (!alike) return undefined;
    const picks = this.#picks;
    const addition = picks.newChoice(text);
    const created = mayCreate ? addition : undefined;
    // Where values can be added, "lodz" stands for "Łódź", but "Bär" does not stand for "Bar".
    const named = addition ? alike.filter(({ label }) => !addsAccent(text, label)) : alike;
    // Text that differs by its accents from what is picked already is another value, and must not be lost.
    const isAnother = named.every((choice) => picks.has(choice)) && !withSpelling(named, text).length;
    if (!named.length || (created && isAnother)) return created;

    const asTyped = named.filter(({ label }) => tidy(label) === text);
    const [choice, another] = withoutRepeats(asTyped.length ? asTyped : named, sentFor);
    const isBlankRefused = !choice?.value && !this.#picks.holder.takesBlank;
    return another || choice?.isDisabled || isBlankRefused ? undefined : choice;
  }
}

function partsOf(text: string, separator: RegExp): string[] {
  return text.split(separator).map(tidy).filter(Boolean);
}
