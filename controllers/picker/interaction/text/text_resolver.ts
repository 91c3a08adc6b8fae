import type { Choice } from "../../model/choice.js";
import { spellingOf } from "../../model/choice.js";
import type { OptionSource } from "../../model/option_source.js";
import type { PickerWidget } from "../../model/picker_widget.js";
import type { Picks } from "../../model/picks.js";
import { hasComma, valuesIn } from "./lists.js";
import { lookupsAbove } from "./lookups.js";
import type { Reach } from "./meaning.js";
import { meaningOf } from "./meaning.js";
import type { ValueQueue } from "./value_queue.js";

const MOST_LOOKUPS = 100;
const MOST_TAKEN = 1000;
// A line may be one label that contains commas, such as a place. A line with more parts is not looked up whole.
const MOST_PARTS_OF_A_LABEL = 4;

export interface ResolverDelegate {
  readonly source: OptionSource;
  /** The server is about to be asked. */
  waiting(): void;
}

/** Gets the source's answer to complete texts. It is synchronous unless it must ask a server. */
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

  isAnswered(text: string): boolean {
    return !lookupsAbove(this.#widget) && !!this.#delegate.source.named(text);
  }

  meaningOf(
    text: string,
    reach: Reach,
    addsUnasked: boolean = this.#widget.settings.createOnLeave,
  ): Choice | undefined {
    return meaningOf(text, reach, { picks: this.#picks, source: this.#delegate.source, addsUnasked });
  }

  /** Calls back once `meaningOf` can tell what the text stands for, or the source has failed to say. */
  async one(text: string, done: (hasFailed: boolean) => void): Promise<void> {
    const { signal } = this.#run;
    if (!this.isAnswered(text)) await this.#ask(text, signal);
    if (!signal.aborted) done(this.#hasFailed(text));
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
      if (seen.has(spellingOf(text)) || picks.withText(text).length) continue;
      const isEntered = entered.has(text);
      const parts = isEntered ? [text] : valuesIn(text);
      const hasRoom = !hasFailed && left.values > 0 && taken.length < picks.room;
      if (hasRoom && !this.isAnswered(text) && left.lookups > 0 && parts.length <= MOST_PARTS_OF_A_LABEL) {
        left.lookups--;
        picks.add(taken.splice(0));
        if (!signal.aborted) await this.#ask(text, signal);
        if (signal.aborted) return;
        hasFailed = this.#hasFailed(text);
      }

      if (!source.named(text)?.length && !isEntered && hasComma(text)) {
        waiting.splice(1, 0, ...parts);
        continue;
      }
      const choice = this.meaningOf(text, isEntered ? "entry" : "label", true);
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

  async #ask(text: string, signal: AbortSignal): Promise<void> {
    const above = lookupsAbove(this.#widget);
    this.#delegate.waiting();
    if (above) await above;
    if (!signal.aborted) await this.#delegate.source.ask?.(text);
  }

  #hasFailed(text: string): boolean {
    const { source } = this.#delegate;
    const { failure } = source.state;
    return !source.named(text) && !!failure && failure.reason !== "too-long";
  }
}
