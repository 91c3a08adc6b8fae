import { afterListeners, isWithin } from "../../shared/dom.js";
import { isUnloaded, settleFrame, writesHistory } from "../../turbo/frames.js";
import { guardRender, isGuarded } from "../../turbo/rendering.js";
import { isRelayed, isStream, relay, withoutStream } from "../../turbo/requests.js";
import { currentVisit, isTurboSupported } from "../../turbo/session.js";
import type { Submissions } from "../../turbo/submissions.js";
import type { Frame, RequestEvent, ResponseEvent, TurboEventMap } from "../../turbo/types.js";
import { isSearchUrl } from "../input/search_form.js";
import { failureFrom, MAX_ANSWER_LENGTH } from "../request/outcome.js";
import { followToNewRows, holdFocus } from "../results/focus.js";
import type { Context } from "./context.js";
import { LoadKinds } from "./kinds.js";
import { noteClick } from "./link_clicks.js";
import { Load } from "./load.js";
import { Navigation } from "./navigation.js";
import { RenderQueue } from "./render_queue.js";

// Outlives a connection, as a write does.
const loadsByResponse = new WeakMap<Response, Load>();

/** The one listener to Turbo's own loads of the frame. It finds the `Load` that an event is of, and that one decides. */
export class LoadWatcher {
  readonly #context: Context;
  readonly #kinds: LoadKinds;
  /** The one that was under way when the controller connected. */
  #earlyLoad?: Load;
  readonly #followers = new WeakMap<Element, (row: Element | null) => void>();

  constructor(context: Context, submissions: Submissions) {
    const { widget } = context;
    this.#context = context;
    this.#kinds = new LoadKinds(context, submissions);

    widget.on(window, "click", ({ target }) => noteClick(context, target as Element), true);
    widget.onLast("turbo:before-fetch-request", (event) => this.#requested(event));
    widget.onLast("turbo:before-fetch-response", (event) => this.#answered(event));
    widget.on(window, "turbo:before-frame-render", (event) => this.#willRender(event), true);
    widget.onLast("turbo:frame-missing", (event) => this.#frameMissing(event));
    widget.on(document, "turbo:frame-render", (event) => this.#nestedFrameRendered(event));
  }

  /** A load that began before the kit was there cannot be ended, but its answer can be dropped. */
  watchEarlyLoad(): void {
    const { widget, session } = this.#context;
    const { frame, frameId } = widget;
    if (!frame || !isUnloaded(frame)) return;
    const queue = RenderQueue.of(frame);
    this.#earlyLoad = new Navigation(frameId, session.signal, false);
    if (!queue.latest) queue.add(this.#earlyLoad);
  }

  #requested(event: RequestEvent): void {
    const { widget } = this.#context;
    if (isRelayed(event) || !widget.input || widget.isDisabled || !isTurboSupported()) return;
    const { fetchOptions } = event.detail;
    // This URL, or one that it redirects to, may become the page's, and from the HTTP cache a frame-only answer
    // could come back as the page.
    if (fetchOptions.headers["Turbo-Frame"] === widget.frameId) fetchOptions.cache = "no-store";
    const load = this.#kinds.begin(event);
    if (load) this.#relay(load, event);
  }

  #relay(load: Load, event: RequestEvent): void {
    const context = this.#context;
    const { widget, session } = context;
    const { frame } = widget;
    relay(event, {
      signal: load.signal,
      ...(load.isPaging && { timeout: widget.values.timeoutValue, maxLength: MAX_ANSWER_LENGTH }),
      arrived: (answer) => {
        const isDisconnected = widget.signal.aborted;
        const response = isDisconnected ? answer.response : withoutStream(answer);
        loadsByResponse.set(response, load);
        // A write outlives its controller. The next one must know this answer, and not trust what it leaves.
        if (isDisconnected && !isStream(response)) {
          if (frame) RenderQueue.of(frame).add(load);
          session.markUnconfirmed();
        }
        load.arrived(context, answer);
        return response;
      },
      failed: (error) => {
        if (!load.signal.aborted && !widget.signal.aborted) load.failed(context, error, failureFrom(error));
        return error;
      },
    });
  }

  #answered(event: ResponseEvent): void {
    const context = this.#context;
    const { frame, frameId } = context.widget;
    const { response } = event.detail.fetchResponse;
    const load = loadsByResponse.get(response) ?? (event.target === frame ? this.#earlyLoad : undefined);
    const queue = frame && RenderQueue.of(frame);

    if (load?.frameId !== frameId) {
      if (isWithin(frame, event.target) && !event.defaultPrevented) queue?.add();
    } else if (!load.admits(context, response)) event.preventDefault();
    else if (!load.answer || !isStream(response)) queue?.add(load);
    else if (response !== load.answer.response) load.renderStream(context, load.answer);
  }

  #willRender(event: TurboEventMap["turbo:before-frame-render"]): void {
    const context = this.#context;
    const { frame } = context.widget;
    const { detail } = event;
    const target = event.target as Frame;
    // A frame at the end of the list, with a link that loads more into it.
    if (target !== frame && isWithin(frame, target)) this.#followers.set(target, followToNewRows(target));
    if (target !== frame || isGuarded(detail)) return;

    const load = RenderQueue.of(frame).take(detail.newFrame);
    const isAllowed = load.allowsRender(context, detail.newFrame);
    const keepFocus = holdFocus(frame);
    if (writesHistory(frame)) context.turboWroteHistory();

    const includeAppRender = guardRender(detail, isAllowed ? load.signal : AbortSignal.abort(), () => {
      if (context.widget.signal.aborted) return;
      if (load.isPaging && !frame.querySelector("[autofocus]")) keepFocus();
      load.rendered(context, frame);
    });
    afterListeners(event, () => {
      includeAppRender();
      if (!isAllowed) load.dropped(context, detail.newFrame);
    });
  }

  #frameMissing(event: TurboEventMap["turbo:frame-missing"]): void {
    const { widget, session } = this.#context;
    const { frame } = widget;
    const { response, visit } = event.detail;
    if (event.target !== frame || widget.isDisabled) return;
    if (event.defaultPrevented) {
      if (session.state.failure) session.requestEnded();
      return;
    }

    const load = loadsByResponse.get(response) ?? RenderQueue.of(frame).latest ?? new Load(frame.id);
    event.preventDefault();
    settleFrame(frame, session.shown?.url ?? "");
    // A write outlives the click that leads elsewhere, and must not turn it round.
    if (load.signal.aborted || currentVisit()?.isPageRefresh === false) return;
    const page = load.pageFor(response);
    if (page) visit(page);
    else if (!session.state.failure) session.requestEnded({ reason: "status", status: response.status });
  }

  #nestedFrameRendered({ target, detail }: TurboEventMap["turbo:frame-render"]): void {
    const nested = target as Frame;
    const context = this.#context;
    const { widget, session, results } = context;
    const { frame } = widget;
    if (nested === frame || !frame?.contains(nested) || widget.isOfOtherWidget(nested)) return;
    results.mark();
    const isIdleContent = widget.surface.idleContent.nestedFrameLoaded(frame, session.shown);
    const response = detail?.fetchResponse?.response;
    if (response) loadsByResponse.get(response)?.renderedInRow(context);
    if (isIdleContent || !nested.src || !isSearchUrl(widget, nested.src)) return;
    context.rowsAdded();
    this.#followers.get(nested)?.(nested.firstElementChild);
  }
}
