import { afterListeners } from "../../core/dom.js";
import { AnswerCache, onAnswersOutdated } from "../../request/answer_cache.js";
import { failureFrom, MAX_ANSWER_LENGTH } from "../../request/download.js";
import type { Search } from "../../request/search.js";
import type { SearchSession } from "../../request/search_session.js";
import type { RequestEvent } from "../../turbo/events.js";
import { isUnloaded, settleFrame } from "../../turbo/frames.js";
import {
  type Answer,
  abortError,
  hideStreamFromTurbo,
  keepFromTurbo,
  relay,
  STREAM_TYPE,
} from "../../turbo/requests.js";
import { turbo } from "../../turbo/session.js";
import type { SubmitWatcher } from "../../turbo/submit_watcher.js";
import type { Widget } from "../model/widget.js";
import { checkNotInTable, checkWiring } from "../model/wiring.js";
import { judge } from "../results/outcome.js";
import type { Results } from "../results/results.js";

/** Gets the answer to a search, from the cache or the server, and passes it on unless it was superseded. */
export class Loader {
  readonly #widget: Widget;
  readonly #session: SearchSession;
  readonly #display: Results;
  readonly #submits: SubmitWatcher;
  #cache = new AnswerCache<Answer>();

  constructor(widget: Widget, session: SearchSession, display: Results, submits: SubmitWatcher) {
    this.#widget = widget;
    this.#session = session;
    this.#display = display;
    this.#submits = submits;

    onAnswersOutdated(widget, () => this.forget());
  }

  /** Replaces the cache instead of emptying it, so that an answer that is already on its way goes into the old one. */
  forget(): void {
    this.#cache = new AnswerCache();
  }

  cached({ url }: Search): Answer | undefined {
    const { cacheValue, turboStreamValue } = this.#widget.values;
    return cacheValue && !turboStreamValue ? this.#cache.get(url) : undefined;
  }

  showCached(search: Search): void {
    const answer = this.cached(search);
    const outcome = answer && judge(answer, this.#widget.frameId);
    if (outcome && "answer" in outcome) this.#display.show(search, outcome, true);
  }

  /** Makes the request that Turbo's event announces. Turbo fires its request and form events, but renders nothing. */
  load(search: Search, event: RequestEvent): void {
    const widget = this.#widget;
    const { frame, form, values } = widget;
    const session = this.#session;
    const { signal } = session;
    const cache = this.#cache;
    const cached = this.cached(search);

    this.#prepare(event, search, cached);
    if (frame) settleFrame(frame, isUnloaded(frame) ? "" : frame.src);
    relay(event, {
      signal,
      timeout: values.timeoutValue,
      maxLength: MAX_ANSWER_LENGTH,
      // `formSubmission.stop()` ends a search. Another form's submission does not.
      obeysTurbo: () => (this.#submits.submitting ?? form) === form,
      sent: () => session.requestStarted(),
      arrived: (fresh) => {
        const answer = cached && fresh.response.status === 304 ? cached : fresh;
        const response = hideStreamFromTurbo(answer);
        void keepFromTurbo(answer, response).then(
          (claimedByApp) => signal.aborted || this.#received(search, answer, claimedByApp, cache),
        );
        return response;
      },
      failed: (error) => {
        const failure = failureFrom(error);
        if (failure) cache.set(search.url);
        if (!signal.aborted) session.requestEnded(failure);
        return abortError();
      },
      ignored: () => {
        session.stop();
        checkWiring(widget);
      },
    });
    // An app may pause the request, for example to fetch a token. The search counts as loading meanwhile.
    afterListeners(event, () => event.defaultPrevented && !signal.aborted && session.requestStarted());
    widget.emit("live-search:after-search", { query: search.query, source: search.source });
  }

  #prepare({ detail }: RequestEvent, { url }: Search, cached?: Answer): void {
    const { frame, values } = this.#widget;
    const { headers } = detail.fetchOptions;
    const tag = cached?.response.headers.get("ETag");
    detail.url = new URL(url);
    // Skip the HTTP cache, or a frame-only answer could later come back from it as the whole page.
    detail.fetchOptions.cache = "no-store";
    // Unless the kit sets Cache-Control, the browser adds "no-cache", and Express then never answers 304.
    if (tag) Object.assign(headers, { "If-None-Match": tag, "Cache-Control": "max-age=0" });
    // Older versions of Turbo name the frame that holds the form, so set the header to the results frame.
    if (frame) headers["Turbo-Frame"] = frame.id;
    if (values.turboStreamValue) headers.Accept = `${STREAM_TYPE}, text/html`;
  }

  #received(search: Search, answer: Answer, claimedByApp: boolean, cache: AnswerCache<Answer>): void {
    const session = this.#session;
    const { ok, status, headers } = answer.response;
    cache.set(search.url);
    if (status === 204 || (ok && claimedByApp)) {
      session.requestEnded();
      return;
    }

    const outcome = judge(answer, this.#widget.frameId);
    if ("reason" in outcome) {
      const isFollowed = outcome.destination && search.source === "submit";
      session.requestEnded(isFollowed ? undefined : outcome);
      // The URL is visited anew, because a server may have left its layout out of this answer.
      if (isFollowed) turbo().visit(outcome.destination as string);
    } else if (outcome.content && !checkNotInTable(this.#widget, answer.body, outcome.content)) {
      session.requestEnded({ reason: "missing-frame", status });
    } else {
      const isStorable = ok && outcome.content && !/no-store/i.test(headers.get("Cache-Control") ?? "");
      if (isStorable) cache.set(search.url, answer);
      session.requestEnded();
      this.#display.show(search, outcome, false);
    }
  }
}
