import { cancelLoad, frameIn } from "../turbo/frames.js";
import type { Answer } from "../turbo/requests.js";
import { turbo } from "../turbo/session.js";
import type { RequestEvent } from "../turbo/types.js";
import { AnswerCache } from "./answer_cache.js";
import type { Feedback } from "./feedback.js";
import { type Failure, type Outcome, request, type Showable } from "./request.js";
import type { Results } from "./results.js";
import type { Search } from "./search.js";
import type { SearchHistory } from "./search_history.js";
import type { Widget } from "./widget.js";

/** Gets the answer to a search, from memory or the server, and sees it onto the page unless it was cancelled. */
export class Loader {
  readonly #widget: Widget;
  readonly #feedback: Feedback;
  readonly #results: Results;
  readonly #history: SearchHistory;
  #attempt = new AbortController();
  #cache = new AnswerCache<Answer>();

  constructor(widget: Widget, feedback: Feedback, results: Results, history: SearchHistory) {
    this.#widget = widget;
    this.#feedback = feedback;
    this.#results = results;
    this.#history = history;

    widget.on(document, "turbo:visit", () => this.forget());
    // At both ends, because a search in between may or may not see the write.
    widget.on(document, ["turbo:submit-start", "turbo:submit-end"], ({ detail }) => {
      if (!detail.formSubmission.isSafe) this.forget();
    });
    widget.onEnd(() => this.cancel());
  }

  /** Ends when the current search is superseded. */
  get signal(): AbortSignal {
    return this.#attempt.signal;
  }

  cancel(): void {
    this.#attempt.abort();
    this.#attempt = new AbortController();
    if (this.#feedback.state.phase !== "settled") this.#feedback.state = { phase: "settled" };
  }

  /** A new cache, not an emptied one: an answer that is already on its way goes into the old. */
  forget(): void {
    this.#cache = new AnswerCache();
  }

  remembers({ url }: Search): Answer | undefined {
    const { cacheValue, turboStreamValue } = this.#widget.values;
    return cacheValue && !turboStreamValue ? this.#cache.get(url) : undefined;
  }

  showRemembered(search: Search): void {
    const answer = this.#results.search?.url !== search.url && this.remembers(search);
    const content = answer && frameIn(answer, this.#widget.frameId);
    if (content) this.show(search, { answer, content }, true);
  }

  loadSearch(search: Search, event: RequestEvent): void {
    const { frame, values } = this.#widget;
    const cache = this.#cache;
    if (frame) cancelLoad(frame);

    this.load(event, (outcome) => {
      cache.set(search.url, values.cacheValue ? storable(outcome) : undefined);
      if (!outcome) return;
      if ("answer" in outcome) this.show(search, outcome);
      else if (outcome.response?.redirected && outcome.response.ok && search.source === "submit")
        turbo().visit(outcome.response.url);
      else this.fail(search, outcome);
    });
  }

  load(event: RequestEvent, finish: (outcome: Outcome) => void): void {
    const { signal } = this;
    this.#feedback.state = { phase: "loading" };

    void request(this.#widget, event, signal).then((outcome) => {
      // The staleness guard. Turbo has just cleared the frame's busy state, which a newer search may need.
      if (signal.aborted) return this.#widget.signal.aborted || this.#feedback.render();
      this.#feedback.state = { phase: "settled" };
      return finish(outcome);
    });
  }

  show(search: Search, showable: Showable, cached = false): void {
    const widget = this.#widget;
    this.#results.show(search, showable, cached, this.signal, (changed) => {
      const { count } = this.#results;
      this.#history.record(search);
      if (!cached)
        this.#feedback.announce(
          count === null ? widget.label("resultsUpdated") : widget.label("results", count),
        );
      if (changed) widget.emit("live-search:results", { query: search.query, count, cached });
    });
  }

  fail({ query }: Search, { reason, response }: Failure): void {
    this.#feedback.state = { phase: "failed", reason };
    this.#widget.emit("live-search:error", { query, reason, status: response?.status ?? null });
  }
}

function storable(outcome: Outcome): Answer | undefined {
  if (!outcome || !("answer" in outcome) || !outcome.content) return;
  const { ok, headers } = outcome.answer.response;
  return ok && !/no-store/i.test(headers.get("Cache-Control") ?? "") ? outcome.answer : undefined;
}
