import type { SearchSource } from "../core/events.js";
import { afterPaint, delay } from "../core/timing.js";
import type { Failure } from "./failure.js";
import type { Baseline, Search } from "./search.js";
import { SideFailures } from "./side_failures.js";
import type { State } from "./state.js";
import { BURST_GAP, TypingPace } from "./typing_pace.js";

/** Carries searches to the server. */
export interface Transport {
  hasCached(search: Search): boolean;
  showCached(search: Search): void;
  send(search: Search): void;
}

/** What a session needs from the page. */
export interface SessionDelegate {
  readonly transport: Transport;
  readSearch(source: SearchSource): Search;
  canSearch(): boolean;
  /** Whether the widget shows its idle content for this search, and asks nothing of the server. */
  idlesOn(search: Search): boolean;
  /** Returns false if the app cancels the search. */
  searchWillStart(search: Search): boolean;
  /** Returns false if there is no idle content, in which case the results stay. */
  showIdleContent(): boolean;
  stateChanged(state: State): void;
  /**
   * The current results are now the server's latest answer to `search`. Without a `search`, they may be out of date.
   */
  confirmedChanged(search?: Search): void;
  /** The page now shows this search, so history can record it. */
  searchShown(search: Search): void;
}

type Limits = Record<"debounceValue" | "minLengthValue" | "maxLengthValue", number>;

/**
 * Owns the state of a widget's search: what is wanted, what is shown, and what is being done about the difference.
 * One search is wanted at a time. Wanting another aborts `signal`, which ends all work on the last.
 */
export class SearchSession {
  state: State = { phase: "settled" };
  shown?: Search;
  /** Why the wanted search has no answer. */
  failure?: Failure;
  readonly sideFailures = new SideFailures(() => this.#publish(this.state.phase));
  #wanted?: Search;
  #isConfirmed = false;
  /** The source of the latest keystroke, while the session waits for a burst of typing to end. */
  #burst?: SearchSource;
  #attempt = new AbortController();
  readonly #pace = new TypingPace();
  readonly #limits: Limits;
  readonly #delegate: SessionDelegate;

  constructor(limits: Limits, delegate: SessionDelegate) {
    this.#limits = limits;
    this.#delegate = delegate;
  }

  /** Aborts when the wanted search is superseded. */
  get signal(): AbortSignal {
    return this.#attempt.signal;
  }

  /** Whether the form now describes a different search from the one that the results belong to. */
  get isOutdated(): boolean {
    return this.#delegate.readSearch("input").key !== this.shown?.key;
  }

  baseline(): Baseline {
    const { signal, isOutdated } = this;
    return { signal, holds: () => !isOutdated && !signal.aborted };
  }

  // What users and apps ask for

  /**
   * The form may have changed. Typing waits for the debounce; an unchanged request sends nothing.
   * `typedQuery` is given for a key in the search field itself.
   */
  edit(source: SearchSource, typedQuery = ""): void {
    const mustWait = isDebounced(source) && this.#pace.keyed();
    const pause = mustWait ? Math.min(BURST_GAP, this.#limits.debounceValue) : 0;

    // During a burst of typing, keep each keystroke cheap by reading the form only when the burst ends.
    if (pause && this.#canWait(typedQuery)) {
      if (!this.#burst) this.#supersede();
      this.#awaitPause(source, pause);
      return;
    }
    const search = this.#delegate.readSearch(source);
    if (search.key === this.#wanted?.key || !this.#want(search)) return;
    if (pause) this.#awaitPause(source, pause);
    else this.#pursue(search, 0);
  }

  /** Searches at once, for a further page if `page` names one. */
  search(source: SearchSource, page?: Search): void {
    const search = this.#delegate.readSearch(source);
    if (page?.key === search.key) Object.assign(search, page, { source });
    if (this.#want(search)) this.#run(search);
  }

  /** Call it when the user or a script has submitted the form. Returns false if that submission must not be sent. */
  admit(search: Search): boolean {
    if (!this.#want(search)) return false;
    this.#enter({ phase: "settled" });
    return this.#start(search);
  }

  /** Reruns the current search on its current page. A search that is already waiting to be sent is left alone. */
  refresh(source: SearchSource = "refresh"): void {
    const { failure } = this;
    const { phase } = this.state;
    const isOpeningResult = phase === "following" && !this.#wanted?.isLink;
    if (failure?.retry) {
      failure.retry(source === "submit");
      return;
    }
    this.markUnconfirmed();
    if (phase !== "waiting" && !isOpeningResult) this.search(source, this.#wanted ?? this.shown);
  }

  /** Ends the work on the wanted search. */
  stop(): void {
    this.#supersede();
    this.#enter({ phase: "settled" });
  }

  /** Turbo is loading the frame, with a further page of results or with something in their place. */
  follow(search: Search): void {
    this.#supersede(search);
    this.markUnconfirmed();
    this.#enter({ phase: "following" });
  }

  // What happens to a request

  requestStarted(): void {
    this.#enter({ phase: "loading" });
  }

  /** Call it before an answer is rendered. The render is timed to predict how slow the next one will be. */
  renderStarted(): void {
    this.#pace.timeRender();
  }

  requestEnded(failure?: Failure): void {
    this.#enter(failure ? { phase: "failed", failure } : { phase: "settled" });
  }

  /** The frame holds an answer to this search: the server's current one, or else a cached one. */
  resultsShown(search: Search, isConfirmed = true): void {
    this.#wanted = this.shown = search;
    this.#isConfirmed = isConfirmed;
    this.#delegate.confirmedChanged(isConfirmed ? search : undefined);
    this.#delegate.searchShown(search);
    this.sideFailures.review();
  }

  /** The frame came with an answer to this search that may be out of date. History does not record the search yet. */
  unconfirmedResultsFound(search: Search): void {
    this.shown = { ...search };
    this.markUnconfirmed();
  }

  /** Takes what the frame holds as the answer to this search, whatever was under way. */
  adopt(search: Search): void {
    this.stop();
    this.resultsShown(search);
  }

  /** Notes that the current results may be out of date. If the form returns to their search, it is sent again. */
  markUnconfirmed(): void {
    this.#delegate.confirmedChanged();
    this.#isConfirmed = false;
  }

  /** The results have been taken away. */
  forgetShown(): void {
    this.shown = undefined;
    this.markUnconfirmed();
  }

  // Makes this the wanted search. Returns false if it must not be sent, as when the query is too short or too long.
  #want(search: Search): boolean {
    const delegate = this.#delegate;
    if (!delegate.canSearch()) return false;
    this.#supersede(search);
    if (search.source !== "refresh") this.sideFailures.dismiss();
    // The form will follow the link, so what it holds now is no reason to refuse.
    if (search.isLink) return true;

    const refusal = this.#refusalOf(search.query);
    if (delegate.idlesOn(search)) {
      this.#enter({ phase: "settled" });
      delegate.showIdleContent();
      this.resultsShown(search, false);
    } else if (refusal) this.#refuse(refusal);
    else return true;
    return false;
  }

  // An empty or refused query must change what the widget shows at once, and an unchanged query must not cancel the
  // search under way, so neither can wait for a pause.
  #canWait(query: string): boolean {
    return !!query && query !== this.#wanted?.query && !this.#refusalOf(query);
  }

  #refusalOf(query: string): State | undefined {
    const { length } = [...query];
    if (length > this.#limits.maxLengthValue)
      return { phase: "failed", failure: { reason: "too-long", status: null } };
    if (length && length < this.#limits.minLengthValue) return { phase: "too-short" };
  }

  #refuse(state: State): void {
    this.#enter(state);
    if (this.#delegate.showIdleContent()) this.forgetShown();
  }

  #run(search: Search): void {
    if (this.#start(search)) this.#send(search);
  }

  #awaitPause(source: SearchSource, pause: number): void {
    const isWaiting = !!this.#burst;
    this.#burst = source;
    if (isWaiting) return;

    this.#enter({ phase: "waiting" });
    this.#pace.afterPause(pause, this.signal, () => {
      const search = this.#delegate.readSearch(this.#burst ?? source);
      this.stop();
      if (this.#want(search)) this.#pursue(search, pause);
    });
  }

  #pursue(search: Search, waited: number): void {
    if (this.#isConfirmed && this.shown?.key === search.key) this.adopt(this.shown);
    else if (!isDebounced(search.source)) this.#run(search);
    else if (this.#delegate.transport.hasCached(search)) this.#showThenCheck(search, waited);
    else this.#after(this.#limits.debounceValue - waited, () => this.#run(search));
  }

  // Shows the cached answer, and then checks it with the server. The typed character is painted before either.
  #showThenCheck(search: Search, waited: number): void {
    const { signal } = this;
    const show = (): void => {
      if (signal.aborted) return;
      if (!waited) this.#pace.holdBurstUntilPaint();
      if (this.#start(search)) this.#after(this.#limits.debounceValue - waited, () => this.#send(search));
    };
    this.#enter({ phase: "waiting" });
    if (waited) show();
    else afterPaint(show);
  }

  #start(search: Search): boolean {
    const { signal } = this;
    if (this.#delegate.searchWillStart(search) && !signal.aborted) {
      this.markUnconfirmed();
      if (this.shown?.url !== search.url) this.#delegate.transport.showCached(search);
      return !signal.aborted;
    }
    if (!signal.aborted) this.#enter({ phase: "settled" });
    return false;
  }

  // Enter the settled phase first, because the submission may be prevented and never become a request.
  #send(search: Search): void {
    this.#enter({ phase: "settled" });
    this.#delegate.transport.send(search);
  }

  #after(wait: number, proceed: () => void): void {
    this.#enter({ phase: "waiting" });
    if (wait) delay(wait, this.signal, proceed);
    else proceed();
  }

  // Every timer, request and render of a search ends with its signal, so an old search cannot overwrite a newer one.
  #supersede(search?: Search): void {
    this.#wanted = search;
    this.#burst = undefined;
    // With a reason, the browser need not make an error and its stack trace for each key.
    this.#attempt.abort("superseded");
    this.#attempt = new AbortController();
    this.sideFailures.pause();
  }

  #enter({ phase, failure }: State): void {
    this.failure = failure;
    if (failure) this.sideFailures.pause();
    this.#publish(phase);
  }

  #publish(phase: State["phase"]): void {
    const failure = this.sideFailures.current ?? this.failure;
    if (phase === this.state.phase && failure === this.state.failure) return;
    this.state = failure ? { phase, failure } : { phase };
    this.#delegate.stateChanged(this.state);
  }
}

function isDebounced(source: SearchSource): boolean {
  return source === "input" || source === "composition";
}
