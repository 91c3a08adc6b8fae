import type { SearchSource } from "../../../core/events.js";
import { toQuery } from "../../../core/text.js";
import { afterPaint } from "../../../core/timing.js";
import type { RequestPolicy } from "../../../request/policy.js";
import type { Search } from "../../../request/search.js";
import type { Transport } from "../../../request/search_session.js";
import { SearchSession, type SessionDelegate } from "../../../request/search_session.js";
import { isBusy, type State } from "../../../request/state.js";
import { type Choice, withLabel } from "../choice.js";
import { countOf, type Listing, type OptionSource, type SourceContext } from "../option_source.js";

/** The base of the sources that ask a server. Its `SearchSession` debounces, checks lengths and drops stale answers. */
export abstract class ServerSource implements OptionSource, SessionDelegate {
  readonly isRemote = true;
  listing?: Listing;
  protected readonly context: SourceContext;
  protected readonly session: SearchSession;
  abstract readonly transport: Transport;
  protected abstract readonly policy: RequestPolicy;
  /** The current query, or `undefined` while the source is stopped. */
  protected query?: string;
  /** Resolves the promise that `ask` returned. */
  #ended?: () => void;
  #isUnderWay = false;

  constructor(context: SourceContext) {
    const { debounce, minLength, maxLength } = context.widget.settings;
    const limits = { debounceValue: debounce, minLengthValue: minLength, maxLengthValue: maxLength };
    this.context = context;
    this.session = new SearchSession(limits, this);
    context.life.onEnd(() => this.stop());
  }

  abstract readSearch(source: SearchSource): Search;
  protected abstract canAsk(): boolean;

  get state(): State {
    return this.session.state;
  }

  search(query: string, cause: SearchSource): void {
    this.#want(query);
    if (/input|composition|paste/.test(cause)) this.session.edit(cause, cause === "paste" ? "" : query);
    else this.session.search(cause);
  }

  named(label: string): Choice[] | undefined {
    const { listing } = this;
    if (listing?.isConfirmed && listing.query === toQuery(label)) return withLabel(listing.choices, label);
  }

  ask(label: string): Promise<void> {
    const query = toQuery(label);
    const isOnItsWay = query === this.query && (isBusy(this.state) || this.#isUnderWay);
    return new Promise((resolve) => {
      if (!isOnItsWay) this.search(query, "refresh");
      if (isOnItsWay || this.#isUnderWay) this.#ended = resolve;
      else resolve();
    });
  }

  refresh(): void {
    this.policy.refresh();
  }

  retry(): void {
    this.policy.retry();
  }

  stop(): void {
    if (this.query === undefined) return;
    this.#want(undefined);
    this.session.stop();
    this.showIdleContent();
    this.session.forgetShown();
  }

  // The methods from here to `searchShown` are called by the `SearchSession`.

  canSearch(): boolean {
    return this.query !== undefined && this.canAsk();
  }

  idlesOn({ query }: Search): boolean {
    return !query && !this.context.widget.settings.suggestions;
  }

  searchWillStart({ query, source }: Search): boolean {
    return this.context.widget.emit("live-search:before-search", { query, source }, true);
  }

  showIdleContent(): boolean {
    this.listing = undefined;
    return true;
  }

  stateChanged(state: State): void {
    const { failure } = state;
    const { signal } = this.session;
    // Results are shown by the next paint. A response such as a 204 has none, so `ask` stops waiting then.
    if (!isBusy(state) && this.#ended) afterPaint(() => signal.aborted || isBusy(this.state) || this.#end());
    this.context.changed();
    if (failure) {
      this.#end();
      this.context.widget.emit("live-search:error", {
        query: this.query ?? "",
        reason: failure.reason,
        status: failure.status,
      });
    }
  }

  confirmedChanged(search?: Search): void {
    if (this.listing && this.listing.isConfirmed !== !!search)
      this.listing = { ...this.listing, isConfirmed: !!search };
  }

  searchShown(): void {
    this.context.changed();
  }

  /** Call it when a request has been made for the query. */
  protected requested(): void {
    this.#isUnderWay = true;
  }

  /**
   * Call it once `listing` answers the query and the session knows. `isNews` is false if the response
   * only confirms the cached results.
   */
  protected answered(listing: Listing, isNews: boolean): void {
    const { query, isConfirmed } = listing;
    const { widget, picks } = this.context;
    if (isNews)
      widget.emit("live-search:results", { query, count: countOf(listing, picks), cached: !isConfirmed });
    if (isConfirmed) this.#end();
  }

  #want(query?: string): void {
    this.#end();
    this.query = query;
  }

  #end(): void {
    this.#ended?.();
    this.#ended = undefined;
    this.#isUnderWay = false;
  }
}
