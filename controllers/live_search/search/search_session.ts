import type { SearchSource } from "../../events.js";
import { afterPaint } from "../../shared/after_paint.js";
import { delay } from "../../shared/delay.js";
import type { Values } from "../values.js";
import type { Baseline, Failure, Search, State } from "./search.js";
import { BURST_GAP, TypingPace } from "./typing_pace.js";

/** The page, as far as a session needs to know it. */
export interface SessionDelegate {
  readSearch(source: SearchSource): Search;
  canSearch(): boolean;
  /** Whether the widget shows its idle content for this search, and asks nothing of the server. */
  idlesOn(search: Search): boolean;
  hasCached(search: Search): boolean;
  /** False if the app refuses it. */
  searchWillStart(search: Search): boolean;
  showCached(search: Search): void;
  /** False if there is none, and the results stay. */
  showIdleContent(): boolean;
  sendSearch(search: Search): void;
  stateChanged(state: State): void;
  /** The results on show are now the server's current answer to this search, or to none. */
  confirmedChanged(search?: Search): void;
  /** The page stands for this search. */
  searchShown(search: Search): void;
}

const TOO_LONG: Failure = { reason: "too-long", status: null };

type Limits = Pick<Values, "debounceValue" | "minLengthValue" | "maxLengthValue">;

/**
 * Owns the state of a widget's search: what is wanted, what is shown, and what is being done about the difference.
 * One search is wanted at a time. Wanting another aborts `signal`, which ends all work on the last.
 */
export class SearchSession {
  state: State = { phase: "settled" };
  shown?: Search;
  #wanted?: Search;
  #isConfirmed = false;
  /** The source of the latest key, while the session waits for a burst to end. */
  #burst?: SearchSource;
  #attempt = new AbortController();
  readonly #pace = new TypingPace();
  readonly #limits: Limits;
  readonly #delegate: SessionDelegate;

  constructor(limits: Limits, delegate: SessionDelegate) {
    this.#limits = limits;
    this.#delegate = delegate;
  }

  /** Ends when the wanted search is superseded. */
  get signal(): AbortSignal {
    return this.#attempt.signal;
  }

  /** Whether the results belong to another search than the form shows. */
  get isOutdated(): boolean {
    return this.#delegate.readSearch("input").key !== this.shown?.key;
  }

  baseline(): Baseline {
    const { signal, isOutdated } = this;
    return { signal, holds: () => !isOutdated && !signal.aborted };
  }

  // What people and apps ask for

  /**
   * The form may have changed. Typing waits for the debounce; an unchanged request sends nothing.
   * `typedQuery` is given for a key in the search field itself.
   */
  edit(source: SearchSource, typedQuery = ""): void {
    const mustWait = isTyped(source) && this.#pace.keyed();
    const pause = mustWait ? Math.min(BURST_GAP, this.#limits.debounceValue) : 0;

    // Within a burst a key costs next to nothing: the form is read when the burst ends.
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

  /** Someone else has submitted the form. False if that submission must not be sent. */
  admit(search: Search): boolean {
    if (!this.#want(search)) return false;
    this.#enter({ phase: "settled" });
    return this.#start(search);
  }

  /** Reruns the current search on its current page. One that is about to be sent is left to do so. */
  refresh(source: SearchSource = "refresh"): void {
    const { phase } = this.state;
    const isOpeningResult = phase === "following" && !this.#wanted?.isLink;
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

  // What came of it

  requestStarted(): void {
    this.#enter({ phase: "loading" });
  }

  /** An answer is about to be rendered. Its time tells what the next would cost. */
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
  }

  /** Takes what the frame holds as the answer to this search, whatever was under way. */
  adopt(search: Search): void {
    this.stop();
    this.resultsShown(search);
  }

  /** What is on show may be old. If the form comes back to its search, that is sent like any other. */
  markUnconfirmed(): void {
    this.#delegate.confirmedChanged();
    this.#isConfirmed = false;
  }

  // False if the search is not for the server; the widget then says why.
  #want(search: Search): boolean {
    const delegate = this.#delegate;
    if (!delegate.canSearch()) return false;
    this.#supersede(search);

    const refusal = this.#refusalOf(search.query);
    if (delegate.idlesOn(search)) {
      this.#enter({ phase: "settled" });
      delegate.showIdleContent();
      this.resultsShown(search, false);
    } else if (refusal) this.#refuse(refusal);
    else return true;
    return false;
  }

  // A query that is empty or refused changes what the widget shows at once, and an unchanged one ends nothing.
  #canWait(query: string): boolean {
    return !!query && query !== this.#wanted?.query && !this.#refusalOf(query);
  }

  #refusalOf(query: string): State | undefined {
    const { length } = [...query];
    if (length > this.#limits.maxLengthValue) return { phase: "failed", failure: TOO_LONG };
    if (length && length < this.#limits.minLengthValue) return { phase: "too-short" };
  }

  #refuse(state: State): void {
    this.#enter(state);
    if (!this.#delegate.showIdleContent()) return;
    this.shown = undefined;
    this.markUnconfirmed();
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
    else if (!isTyped(search.source)) this.#run(search);
    else if (this.#delegate.hasCached(search)) this.#showThenCheck(search, waited);
    else this.#after(this.#limits.debounceValue - waited, () => this.#run(search));
  }

  // The key's own echo is painted first.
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
      if (this.shown?.url !== search.url) this.#delegate.showCached(search);
      return !signal.aborted;
    }
    if (!signal.aborted) this.#enter({ phase: "settled" });
    return false;
  }

  // Settled first, as the submission may be prevented and never become a request.
  #send(search: Search): void {
    this.#enter({ phase: "settled" });
    this.#delegate.sendSearch(search);
  }

  #after(wait: number, proceed: () => void): void {
    this.#enter({ phase: "waiting" });
    if (wait) delay(wait, this.signal, proceed);
    else proceed();
  }

  // The staleness guard: every timer, request and render of a search ends with its signal.
  #supersede(search?: Search): void {
    this.#wanted = search;
    this.#burst = undefined;
    // With a reason, the browser need not make an error and its stack trace for each key.
    this.#attempt.abort("superseded");
    this.#attempt = new AbortController();
  }

  #enter(state: State): void {
    if (state.phase === this.state.phase && !state.failure) return;
    this.state = state;
    this.#delegate.stateChanged(state);
  }
}

function isTyped(source: SearchSource): boolean {
  return source === "input" || source === "composition";
}
