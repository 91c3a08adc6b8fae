import { delay } from "../../shared/delay.js";
import { afterListeners, isWithin } from "../../shared/dom.js";
import { isUnloaded, settleFrame, writesHistory } from "../../turbo/frames.js";
import { guardRender, isGuarded, parse, renderStream } from "../../turbo/rendering.js";
import { type Answer, isStream } from "../../turbo/requests.js";
import { currentVisit } from "../../turbo/session.js";
import type { Frame, ResponseEvent, TurboEventMap } from "../../turbo/types.js";
import { isSearchUrl, readForm } from "../input/search_form.js";
import { isShowable } from "../request/outcome.js";
import type { SearchSession } from "../search/search_session.js";
import { isSameRequest } from "../search/urls.js";
import type { Widget } from "../widget.js";
import { holdFocus } from "./focus.js";
import { type Load, loadOf, NEVER } from "./frame_loads.js";
import { isIdleSource, renewIdleContent } from "./idle_content.js";
import { COUNT, type Results } from "./results.js";
import { queueLoad, takeLoad, unrenderedIn } from "./unrendered.js";

export interface WatcherDelegate {
  turboWroteHistory(): void;
  rowsAdded(): void;
  /** The frame holds something other than an answer to the search: its idle content, a form, a record. */
  otherContentShown(): void;
}

type Answered = Load & { answer: Answer };

const ADDITION = /<turbo-stream[^>]*action=["']?(append|prepend|before|after)/;

/** Leaves Turbo to render its own loads of the frame, and then looks at what the frame has come to show. */
export class FrameWatcher {
  readonly #widget: Widget;
  readonly #session: SearchSession;
  readonly #results: Results;
  readonly #delegate: WatcherDelegate;
  /** The one that was under way when the controller connected. */
  #earlyLoad?: Load;

  constructor(widget: Widget, session: SearchSession, results: Results, delegate: WatcherDelegate) {
    this.#widget = widget;
    this.#session = session;
    this.#results = results;
    this.#delegate = delegate;

    widget.onLast("turbo:before-fetch-response", (event) => this.#answered(event));
    widget.on(window, "turbo:before-frame-render", (event) => this.#willRender(event), true);
    widget.onLast("turbo:frame-missing", (event) => this.#frameMissing(event));
    widget.on(document, "turbo:frame-render", ({ target }) => this.#nestedFrameRendered(target as Frame));
  }

  /** A load that began before the kit was there cannot be ended, but its answer can be dropped. */
  watchEarlyLoad(signal: AbortSignal): void {
    const { frame, frameId } = this.#widget;
    if (!frame || !isUnloaded(frame)) return;
    this.#earlyLoad = { kind: "navigation", frameId, signal };
    const queue = unrenderedIn(frame);
    if (!queue.at(-1)) queue.push(this.#earlyLoad);
  }

  #answered(event: ResponseEvent): void {
    const { frame, frameId } = this.#widget;
    const { response } = event.detail.fetchResponse;
    const load = loadOf(response) ?? (event.target === frame ? this.#earlyLoad : undefined);
    if (load?.frameId !== frameId) {
      if (isWithin(frame, event.target) && !event.defaultPrevented) queueLoad(frame);
    } else if (load.signal.aborted) event.preventDefault();
    else if (load.kind === "stream" && load.isPaging && !isShowable(response) && response.status !== 401) {
      // Turbo would show the error page in place of the list.
      event.preventDefault();
      this.#session.requestEnded({ reason: "status", status: response.status });
    } else if (!load.answer || !isStream(response)) queueLoad(frame, load);
    else if (response !== load.answer.response) this.#renderStream(load, load.answer);
  }

  #willRender(event: TurboEventMap["turbo:before-frame-render"]): void {
    const { frame } = this.#widget;
    const { detail } = event;
    if (event.target !== frame || isGuarded(detail)) return;

    const load = takeLoad(frame, detail.newFrame);
    const hasFailed = load?.isPaging && load.answer && !isShowable(load.answer.response);
    const needsRerun = this.#answersWithList(load, detail.newFrame) && !this.#isForSearchOnShow(load);
    const keepFocus = holdFocus(frame);
    if (writesHistory(frame)) this.#delegate.turboWroteHistory();

    const signal = hasFailed || needsRerun ? AbortSignal.abort() : (load?.signal ?? NEVER);
    const includeAppRender = guardRender(detail, signal, () => {
      if (load) load.isRendered = true;
      if (this.#widget.signal.aborted) return;
      if (load?.isPaging && !frame.querySelector("[autofocus]")) keepFocus();
      this.#rendered(frame, load);
    });
    afterListeners(event, () => {
      includeAppRender();
      if (!needsRerun) return;
      // Onto the old results, from where the rerun carries it over.
      load?.keepFocus?.();
      this.#session.refresh();
    });
  }

  /** Whether a write was answered with the list, for which the server may not have known the search. */
  #answersWithList(load: Load | undefined, content: Element): load is Answered {
    const { ok, redirected, url = "" } = load?.answer?.response ?? {};
    return (
      load?.kind === "write" &&
      !!ok &&
      (redirected ? isSearchUrl(this.#widget, url) : !!content.querySelector(COUNT))
    );
  }

  // A search since the write began may have brought newer data than the write's answer has.
  #isForSearchOnShow({ answer, startedUnder }: Answered): boolean {
    const { shown, isOutdated } = this.#session;
    return !!shown && !isOutdated && !startedUnder?.aborted && isSameRequest(answer.response.url, shown.url);
  }

  #rendered(frame: Frame, load?: Load): void {
    const widget = this.#widget;
    const session = this.#session;
    const answer = load?.answer;
    const url = answer?.response.url ?? frame.src ?? "";
    const isList = !!url && isSearchUrl(widget, url);
    const search = readForm(widget, "refresh");

    if (load && load.kind !== "write" && isList && !isIdleSource(frame, url)) {
      session.stop();
      this.#results.shown({ ...search, url, isLink: true }, "link", answer && parse(answer));
    } else if (this.#answersWithList(load, frame)) {
      load.keepFocus?.();
      if (this.#isForSearchOnShow(load))
        this.#results.shown({ ...search, url }, "server", parse(load.answer));
      else session.refresh();
    } else {
      if (isIdleSource(frame, url) && widget.isPopup) renewIdleContent(frame);
      if (load?.kind !== "navigation" && session.isOutdated) session.doubt();
      else session.adopt(session.isOutdated ? search : (session.shown ?? search));
      this.#delegate.otherContentShown();
    }
  }

  #renderStream({ kind, signal, isPaging, isOutdated, frameId }: Load, answer: Answer): void {
    const widget = this.#widget;
    const session = this.#session;
    const { body, response } = answer;
    const addsRows = kind !== "write" && ADDITION.test(body);
    if (isOutdated && (addsRows || isPaging)) return;

    const rendered = (): void => {
      if (widget.signal.aborted) return;
      const search = readForm(widget, "refresh");
      if (addsRows) this.#delegate.rowsAdded();
      else if (isPaging) this.#results.shown({ ...search, url: response.url, isLink: true }, "link");
      else if (kind === "write" && response.ok && body.includes(`target="${frameId}"`)) session.refresh();
      this.#results.mark();
    };
    // In a later task, as Turbo would.
    delay(0, signal, () => renderStream(answer, signal, rendered));
  }

  #frameMissing(event: TurboEventMap["turbo:frame-missing"]): void {
    const { frame } = this.#widget;
    const { response, visit } = event.detail;
    if (event.target !== frame || this.#widget.isDisabled) return;
    const load = loadOf(response) ?? unrenderedIn(frame).at(-1);
    const session = this.#session;
    const isWrite = load?.kind === "write";
    if (event.defaultPrevented) {
      if (session.state.failure) session.requestEnded();
      return;
    }

    event.preventDefault();
    settleFrame(frame, session.shown?.url ?? "");
    // A write outlives the click that leads elsewhere, and must not turn it round.
    if (load?.signal.aborted || currentVisit()?.isPageRefresh === false) return;
    const isFailure = !response.ok && (isWrite || load?.isPaging);
    // A URL is visited anew, because a server may have left its layout out of this answer.
    if (!isFailure) visit(isWrite && !response.redirected ? response : response.url);
    else if (!session.state.failure) session.requestEnded({ reason: "status", status: response.status });
  }

  #nestedFrameRendered(nested: Frame): void {
    const widget = this.#widget;
    if (nested === widget.frame || !isWithin(widget.frame, nested) || widget.isApart(nested)) return;
    this.#results.mark();
    const isIdle = widget.isPopup && !widget.values.suggestionsValue && !this.#session.shown?.query;
    if (isIdle && widget.frame) renewIdleContent(widget.frame);
    else if (nested.src && isSearchUrl(widget, nested.src)) this.#delegate.rowsAdded();
  }
}
