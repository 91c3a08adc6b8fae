import type { SearchSource } from "../events.js";
import type { RequestEvent } from "../turbo/types.js";
import { delay } from "./delay.js";
import type { Feedback } from "./feedback.js";
import type { Loader } from "./loader.js";
import type { Results } from "./results.js";
import type { Search } from "./search.js";
import { readForm } from "./search_form.js";
import type { SearchHistory } from "./search_history.js";
import { Submitter } from "./submitter.js";
import type { Widget } from "./widget.js";

/** Decides whether and when to search. One search is wanted at a time; wanting another ends all work on it. */
export class Searcher {
  readonly #widget: Widget;
  readonly #feedback: Feedback;
  readonly #results: Results;
  readonly #history: SearchHistory;
  readonly #loader: Loader;
  readonly #submitter: Submitter;
  #wanted?: Search;

  constructor(widget: Widget, feedback: Feedback, results: Results, history: SearchHistory, loader: Loader) {
    this.#widget = widget;
    this.#feedback = feedback;
    this.#results = results;
    this.#history = history;
    this.#loader = loader;
    this.#submitter = new Submitter(widget, (submitter) => {
      const search = readForm(widget, "submit");
      search.url = readForm(widget, "submit", submitter).url;
      return this.#want(search) && this.#begin(search) ? this.#sender(search) : undefined;
    });
  }

  /** Whether the results belong to another search than the form shows. */
  get isOutdated(): boolean {
    return readForm(this.#widget, "input").key !== this.#results.search?.key;
  }

  /** The form may have changed. Typing waits for the debounce; an unchanged request sends nothing. */
  edit(source: SearchSource): void {
    const search = readForm(this.#widget, source);
    if (search.key === this.#wanted?.key || !this.#want(search)) return;

    const shown = this.#results.search;
    const wait = source === "input" || source === "composition" ? this.#widget.values.debounceValue : 0;
    if (shown && this.#results.answers(search)) {
      this.#wanted = shown;
      this.#history.record(shown);
    } else if (!wait) this.#run(search);
    else if (!this.#loader.remembers(search)) this.#after(wait, () => this.#run(search));
    else if (this.#begin(search)) this.#after(wait, () => this.#submit(search));
  }

  /** Searches at once, for a further page if `url` names one. */
  search(source: SearchSource, url?: string): void {
    const search = readForm(this.#widget, source);
    search.url = url ?? search.url;
    if (this.#want(search)) this.#run(search);
  }

  /** Reruns the current search on its current page. One that is about to be sent is left to do so. */
  refresh(): void {
    this.#loader.forget();
    this.#results.doubt();
    if (this.#feedback.state.phase === "waiting") return;

    const { key } = readForm(this.#widget, "refresh");
    this.search("refresh", [this.#wanted, this.#results.search].find((search) => search?.key === key)?.url);
  }

  /** Ends the work on the wanted search. `next`, if given, is on the page already or is being loaded by a link. */
  stop(next?: Search): void {
    this.#wanted = next;
    this.#loader.cancel();
  }

  // False if the search cannot be sent; the widget then says why.
  #want(search: Search): boolean {
    const widget = this.#widget;
    const { minLengthValue, maxLengthValue } = widget.values;
    if (widget.isDisabled || !widget.checkWiring()) return false;
    this.stop(search);

    const { length } = [...search.query];
    const tooShort = length > 0 && length < minLengthValue;
    if (length > maxLengthValue) this.#loader.fail(search, { reason: "too-long" });
    else if (tooShort) this.#feedback.state = { phase: "too-short" };
    else if (length || !widget.isPopup) return true;

    if (widget.isPopup) this.#results.showIdleContent();
    if (widget.isPopup && !length) {
      this.#results.accept(search);
      this.#history.record(search);
    }
    return false;
  }

  #run(search: Search): void {
    if (this.#begin(search)) this.#submit(search);
  }

  #begin(search: Search): boolean {
    const { query, source } = search;
    const { signal } = this.#loader;
    if (!this.#widget.emit("live-search:before-search", { query, source }, true) || signal.aborted)
      return false;

    // A listener may have changed the form.
    const latest = readForm(this.#widget, source);
    if (latest.key !== search.key) Object.assign(search, latest);
    this.#history.plan(search);
    // If this search is abandoned for the one on show, that one is checked again like any other.
    this.#results.doubt();
    this.#loader.showRemembered(search);
    return !signal.aborted;
  }

  #after(wait: number, proceed: () => void): void {
    this.#feedback.state = { phase: "waiting" };
    delay(wait, this.#loader.signal, () => {
      this.#feedback.state = { phase: "settled" };
      proceed();
    });
  }

  #submit(search: Search): void {
    this.#submitter.submit(this.#sender(search));
  }

  #sender(search: Search): (event: RequestEvent) => void {
    return (event) => {
      event.detail.url = new URL(search.url);
      this.#loader.loadSearch(search, event);
      this.#widget.emit("live-search:after-search", { query: search.query, source: search.source });
    };
  }
}
