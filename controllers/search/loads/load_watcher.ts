import { afterListeners, isWithin } from "../../core/dom.js";
import { failureFrom } from "../../request/failure.js";
import { MAX_ANSWER_LENGTH } from "../../request/policy.js";
import type { FrameMissingEvent, RequestEvent, ResponseEvent, TurboEventMap } from "../../turbo/events.js";
import { TURBO } from "../../turbo/events.js";
import { isUnloaded, settleFrame, writesHistory } from "../../turbo/frames.js";
import { guardRender, isGuarded } from "../../turbo/rendering.js";
import { hideStreamFromTurbo, isRelayed, isStream, relay } from "../../turbo/requests.js";
import { currentVisit, isTurboSupported } from "../../turbo/session.js";
import type { SubmitWatcher } from "../../turbo/submit_watcher.js";
import type { Frame } from "../../turbo/types.js";
import { isSearchUrl } from "../form/search_form.js";
import { followToNewRows, holdFocus } from "../results/focus.js";
import type { Context } from "./context.js";
import { LoadKinds } from "./kinds.js";
import { noteClick } from "./link_clicks.js";
import { Load } from "./load.js";
import { RenderQueue } from "./render_queue.js";
import { SrcLoad } from "./src_load.js";

// These are outside the class because a write can last longer than one connection of the controller.
const loadsByResponse = new WeakMap<Response, Load>();
const loadsByError = new WeakMap<Error, Load>();

/** Listens to Turbo's own loads of the frame, and passes each event to the `Load` that it belongs to. */
export class LoadWatcher {
  readonly #context: Context;
  readonly #kinds: LoadKinds;
  /** The load that was under way when the controller connected. */
  #earlyLoad?: Load;
  readonly #followers = new WeakMap<Element, (row: Element | null) => void>();

  constructor(context: Context, submits: SubmitWatcher) {
    const { widget } = context;
    this.#context = context;
    this.#kinds = new LoadKinds(context, submits);

    widget.on(window, "click", ({ target }) => noteClick(context, target as Element), true);
    widget.onLast(TURBO.willRequest, (event) => this.#requested(event));
    widget.onLast(TURBO.responded, (event) => this.#answered(event));
    widget.on(document, TURBO.requestFailed, (event) => this.#failed(event));
    widget.on(window, TURBO.willRenderFrame, (event) => this.#willRender(event), true);
    widget.onLast(TURBO.frameMissing, (event) => {
      if (widget.isDisabled) return;
      if (event.target === widget.frame) this.#frameMissing(event, widget.frame);
      else this.#otherFrameMissing(event);
    });
    widget.on(document, TURBO.frameRendered, (event) => this.#nestedFrameRendered(event));
  }

  /** A load that began before the kit was there cannot be ended, but its answer can be dropped. */
  watchEarlyLoad(): void {
    const { widget, session } = this.#context;
    const { frame, frameId } = widget;
    if (!frame || !isUnloaded(frame)) return;
    const queue = RenderQueue.of(frame);
    this.#earlyLoad = new SrcLoad(
      frameId,
      { url: new URL(frame.src as string, document.baseURI).href },
      session.signal,
      false,
    );
    if (!queue.latest) queue.add(this.#earlyLoad);
  }

  #requested(event: RequestEvent): void {
    const { widget } = this.#context;
    if (isRelayed(event) || !widget.input || widget.isDisabled || !isTurboSupported()) return;
    const { fetchOptions } = event.detail;
    // Skip the HTTP cache. This URL, or one that it redirects to, may become the page's URL, and a cached frame-only
    // answer could then come back as the whole page.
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
      ...((load.isPaging || load.isMore) && {
        timeout: widget.values.timeoutValue,
        maxLength: MAX_ANSWER_LENGTH,
      }),
      arrived: (answer) => {
        const isDisconnected = widget.signal.aborted;
        const response = isDisconnected ? answer.response : hideStreamFromTurbo(answer);
        loadsByResponse.set(response, load);
        // A write can finish after its controller has disconnected. Queue the load so that the next controller
        // recognises the answer, and mark the results as possibly out of date.
        if (isDisconnected && load.mayFillFrame && !isStream(response)) {
          if (frame) RenderQueue.of(frame).add(load);
          session.markUnconfirmed();
        }
        load.arrived(context, answer);
        return response;
      },
      failed: (error) => {
        loadsByError.set(error, load);
        if (!load.signal.aborted && !widget.signal.aborted) load.failed(context, error, failureFrom(error));
        return error;
      },
      ignored: () => session.requestEnded(),
    });
  }

  // Hears of the loads that began before this connection. A load reports its failure only once, so the rest do no harm.
  #failed({ target, detail: { error } }: TurboEventMap[TURBO.requestFailed]): void {
    const { widget } = this.#context;
    if (!widget.input || widget.isDisabled) return;
    const load =
      loadsByError.get(error) ?? (target === widget.frame ? this.#earlyLoad : this.#kinds.beganEarly(target));
    if (load?.frameId === widget.frameId && !load.signal.aborted)
      load.failed(this.#context, error, failureFrom(error));
  }

  #answered(event: ResponseEvent): void {
    const context = this.#context;
    const { frame, frameId } = context.widget;
    const { fetchResponse } = event.detail;
    const { response } = fetchResponse;
    const load = loadsByResponse.get(response) ?? (event.target === frame ? this.#earlyLoad : undefined);
    const queue = frame && RenderQueue.of(frame);

    if (load?.frameId !== frameId) {
      if (isWithin(frame, event.target) && !event.defaultPrevented) queue?.add();
      return;
    }
    // The app has prevented the event, and so handles the answer itself.
    if (event.defaultPrevented && !isStream(response)) return;
    if (!load.admits(context, fetchResponse)) event.preventDefault();
    else if (load.answer && isStream(response)) {
      if (response !== load.answer.response) load.renderStream(context, load.answer);
    } else if (load.mayFillFrame) queue?.add(load);
  }

  #willRender(event: TurboEventMap[TURBO.willRenderFrame]): void {
    const context = this.#context;
    const { frame } = context.widget;
    const { detail } = event;
    const target = event.target as Frame;
    // This may be a frame at the end of the list that loads more rows, so prepare to move the focus to them.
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

  #frameMissing(event: FrameMissingEvent, frame: Frame): void {
    const { session } = this.#context;
    const { response, visit } = event.detail;
    if (event.defaultPrevented) {
      if (session.failure) session.requestEnded();
      return;
    }

    const load = loadsByResponse.get(response) ?? RenderQueue.of(frame).latest ?? new Load(frame.id);
    event.preventDefault();
    settleFrame(frame, session.shown?.url ?? "");
    // A write can finish after the user has clicked a link to another page, and its answer must not replace that visit.
    if (load.signal.aborted || currentVisit()?.isPageRefresh === false) return;
    const page = load.frameMissing(this.#context, response);
    if (page) visit(page);
  }

  #otherFrameMissing(event: FrameMissingEvent): void {
    const context = this.#context;
    const { response } = event.detail;
    if (event.defaultPrevented) return;
    const load = loadsByResponse.get(response) ?? this.#kinds.beganEarly(event.target);
    if (load?.frameId === context.widget.frameId && load.otherFrameMissing(context, response))
      event.preventDefault();
  }

  #nestedFrameRendered({ target, detail }: TurboEventMap[TURBO.frameRendered]): void {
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
