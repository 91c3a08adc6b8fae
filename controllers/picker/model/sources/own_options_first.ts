import type { SearchSource } from "../../../core/events.js";
import { toQuery } from "../../../core/text.js";
import type { State } from "../../../request/state.js";
import type { Choice } from "../choice.js";
import { isAlwaysListed } from "../choice.js";
import type { Listing, OptionSource, SourceContext } from "../option_source.js";
import { SelectSource } from "./select_source.js";

/** A server's options, and above them the select's own that have `data-pick-always`, which are matched in the browser. */
export class OwnOptionsFirst implements OptionSource {
  readonly isRemote = true;
  readonly #server: OptionSource;
  readonly #own: SelectSource;
  /** The merged listing stays the same for as long as its two parts do. */
  #merged?: { own?: Listing; served?: Listing; listing?: Listing };

  constructor(server: OptionSource, context: SourceContext) {
    this.#server = server;
    this.#own = new SelectSource(context);
  }

  get state(): State {
    return this.#server.state;
  }

  get listing(): Listing | undefined {
    const [own, served] = [this.#own.listing, this.#server.listing];
    if (!this.#merged || this.#merged.own !== own || this.#merged.served !== served)
      this.#merged = { own, served, listing: merge(own, served) };
    return this.#merged.listing;
  }

  search(query: string, cause: SearchSource): void {
    this.#own.search(query);
    this.#server.search(query, cause);
  }

  // An option of the select's that has the label needs no answer from the server.
  named(label: string): Choice[] | undefined {
    const own = this.#own.named(label).filter(isAlwaysListed);
    const served = this.#server.named(label);
    return own.length ? [...own, ...(served ?? [])] : served;
  }

  async ask(label: string): Promise<void> {
    this.#own.search(toQuery(label));
    await this.#server.ask?.(label);
  }

  loadMore(): void {
    this.#server.loadMore?.();
  }

  refresh(): void {
    this.#server.refresh();
  }

  retry(): void {
    this.#server.retry?.();
  }

  stop(): void {
    this.#own.stop();
    this.#server.stop();
  }

  forget(): void {
    this.#own.forget();
  }
}

function merge(own?: Listing, served?: Listing): Listing | undefined {
  const first = own && !own.isGuess ? own.choices.filter(isAlwaysListed) : [];
  if (!own || !first.length) return served;
  if (!served) return { query: own.query, choices: first, isConfirmed: false };
  // The rows of a frame are on the page already, so only other rows can be left out for being listed twice.
  const rest = served.choices.filter(
    ({ value }) => served.container || !first.some((choice) => choice.value === value),
  );
  const total = typeof served.total === "number" ? served.total + first.length : undefined;
  return { ...served, choices: [...first, ...rest], total };
}
