import { afterListeners } from "../../core/dom.js";
import { failureFrom } from "../../request/failure.js";
import type { Exchange, Outgoing, RequestPolicy } from "../../request/policy.js";
import { isAsAsked, MAX_ANSWER_LENGTH } from "../../request/policy.js";
import type { Search } from "../../request/search.js";
import type { SearchSession, Transport } from "../../request/search_session.js";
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
import type { SubmitWatcher } from "../../turbo/submit_watcher.js";
import { SearchSender } from "../form/search_sender.js";
import type { Widget } from "../model/widget.js";
import { checkNotInTable, checkWiring } from "../model/wiring.js";
import { judge } from "../results/outcome.js";
import type { Results } from "../results/results.js";
import type { Context } from "./context.js";

/** Gets the answer to a search, from the cache or the server, and passes it on unless it was superseded. */
export class Loader implements Transport {
  readonly #widget: Widget;
  readonly #session: SearchSession;
  readonly #display: Results;
  readonly #submits: SubmitWatcher;
  readonly #policy: RequestPolicy;
  readonly #sender: SearchSender;
  /** True once the app's listeners have changed a request. What a search will send is then known only as it is sent. */
  #isRewritten = false;

  constructor({ widget, session, results, policy }: Context, submits: SubmitWatcher) {
    this.#widget = widget;
    this.#session = session;
    this.#display = results;
    this.#policy = policy;
    this.#submits = submits;
    this.#sender = new SearchSender(widget, session, (search, event) => this.#load(search, event));
  }

  send(search: Search): void {
    this.#sender.submit(search);
  }

  hasCached(search: Search): boolean {
    return !this.#isRewritten && !!this.#policy.cached(search, search);
  }

  showCached(search: Search): void {
    if (!this.#isRewritten) this.#showCached(search, search);
  }

  /** Makes the request that Turbo's event announces. Turbo fires its request and form events, but renders nothing. */
  #load(search: Search, event: RequestEvent): void {
    const widget = this.#widget;
    const { frame, form, values } = widget;
    const session = this.#session;
    const { signal } = session;
    let exchange: Exchange | undefined;

    this.#prepare(event, search);
    if (frame) settleFrame(frame, isUnloaded(frame) ? "" : frame.src);
    relay(event, {
      signal,
      timeout: values.timeoutValue,
      maxLength: MAX_ANSWER_LENGTH,
      // `formSubmission.stop()` ends a search. Another form's submission does not.
      obeysTurbo: () => (this.#submits.submitting ?? form) === form,
      willSend: (url, headers) => {
        const request = { url, headers };
        this.#isRewritten ||= !isAsAsked(search, request);
        if (this.#isRewritten && session.shown?.url !== search.url) this.#showCached(search, request);
        exchange = this.#policy.begin(search, request);
        return exchange.options;
      },
      sent: () => session.requestStarted(),
      arrived: (fresh) => {
        const ongoing = exchange as Exchange;
        const answer = ongoing.answerOf(fresh);
        const response = hideStreamFromTurbo(answer);
        void keepFromTurbo(answer, response).then(
          (claimedByApp) => signal.aborted || this.#received(search, answer, claimedByApp, ongoing),
        );
        return response;
      },
      failed: (error) => {
        if (signal.aborted) return abortError();
        if (exchange) exchange.failed(failureFrom(error));
        else session.requestEnded();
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

  #prepare({ detail }: RequestEvent, { url }: Search): void {
    const { frame, values } = this.#widget;
    const { headers } = detail.fetchOptions;
    detail.url = new URL(url);
    // Older versions of Turbo name the frame that holds the form, so set the header to the results frame.
    if (frame) headers["Turbo-Frame"] = frame.id;
    if (values.turboStreamValue) headers.Accept = `${STREAM_TYPE}, text/html`;
  }

  #showCached(search: Search, request: Outgoing): void {
    const answer = this.#policy.cached(search, request);
    const outcome = answer && judge(answer, this.#widget.frameId);
    if (outcome && "answer" in outcome) this.#display.show(search, outcome, true);
  }

  #received(search: Search, answer: Answer, claimedByApp: boolean, exchange: Exchange): void {
    const { ok, status } = answer.response;
    const outcome = status === 204 || (ok && claimedByApp) ? undefined : judge(answer, this.#widget.frameId);
    if (!outcome) exchange.succeeded();
    else if ("reason" in outcome) exchange.failed(outcome);
    else if (outcome.content && !checkNotInTable(this.#widget, answer.body, outcome.content))
      exchange.failed({ reason: "missing-frame", status });
    else {
      exchange.succeeded(outcome.content && answer);
      this.#display.show(search, outcome, false);
    }
  }
}
