import { isWithin } from "../../shared/dom.js";
import { frameIdOf, isUnloaded, muteFailure, settleFrame } from "../../turbo/frames.js";
import { type Answer, isRelayed, isStream, relay, STREAM_TYPE, withoutStream } from "../../turbo/requests.js";
import { isTurboSupported } from "../../turbo/session.js";
import type { Submissions } from "../../turbo/submissions.js";
import type { RequestEvent } from "../../turbo/types.js";
import { isSearchUrl, readForm } from "../input/search_form.js";
import { failureFrom, isShowable } from "../request/outcome.js";
import type { SearchSession } from "../search/search_session.js";
import { isSamePath } from "../search/urls.js";
import type { Widget } from "../widget.js";
import { holdFocus } from "./focus.js";
import { isIdleSource } from "./idle_content.js";
import { queueLoad } from "./unrendered.js";

/** A request that the kit did not start, and whose answer can change the results. */
export interface Load {
  /**
   * - `navigation`: a link, a GET form or the frame's `src`. It takes the place of the search under way.
   * - `stream`: a GET that accepts a Turbo Stream, such as "Load more". It runs beside the search that is shown.
   * - `write`: any other method. Nothing ends it.
   */
  kind: "navigation" | "stream" | "write";
  frameId: string;
  signal: AbortSignal;
  /** Whether it asks for the search's own list. */
  isPaging?: boolean;
  /** Whether the form had already moved on from the results that it was started from. */
  isOutdated?: boolean;
  answer?: Answer;
  isRendered?: boolean;
  /** For a write, the signal of the search that was wanted when it began. */
  startedUnder?: AbortSignal;
  /** Taken when a write starts, as Turbo disables its button, which drops the focus. */
  keepFocus?: () => void;
}

/** How things stood when a link was clicked. */
interface Click {
  link: HTMLAnchorElement;
  signal: AbortSignal;
  wasInFrame: boolean;
  wasOutdated: boolean;
}

export const NEVER: AbortSignal = new AbortController().signal;

// Outlives a connection, as a write does.
const loads = new WeakMap<Response, Load>();
// By the widget's root, as a controller may reconnect between a click and its request.
const clicks = new WeakMap<Element, Click | undefined>();

export function loadOf(response: Response): Load | undefined {
  return loads.get(response);
}

/** Sees to it that a newer search ends Turbo's loads of the frame, and that their failures are shown. */
export function superviseLoads(widget: Widget, session: SearchSession, submissions: Submissions): void {
  let navigation: Load | undefined;

  // Turbo sends a link with a method or a stream through a form of its own, a frame later.
  widget.on(
    window,
    "click",
    ({ target }) => {
      const link = (target as Element).closest?.<HTMLAnchorElement>(
        "a[data-turbo-stream],a[data-turbo-method]",
      );
      const { signal } = session;
      const click =
        link && widget.input
          ? { link, signal, wasInFrame: isWithin(widget.frame, link), wasOutdated: session.isOutdated }
          : undefined;
      clicks.set(widget.root, click);
    },
    true,
  );

  widget.onLast("turbo:before-fetch-request", (event) => {
    if (isRelayed(event) || !widget.input || widget.isDisabled || !isTurboSupported()) return;
    const { url, fetchOptions } = event.detail;
    const isPaging = isSearchUrl(widget, url.href);
    // This URL, or one that it redirects to, may become the page's, and from the HTTP cache a frame-only answer
    // could come back as the page.
    if (fetchOptions.headers["Turbo-Frame"] === widget.frameId) fetchOptions.cache = "no-store";

    const load = identify(event, isPaging);
    if (load?.kind === "navigation") navigate(load, url.href);
    if (load) supervise(load, event);
  });

  function identify({ target, detail }: RequestEvent, isPaging: boolean): Load | undefined {
    const { frame, frameId } = widget;
    const { method, headers } = detail.fetchOptions;
    const load = { frameId, isPaging, signal: session.signal, isOutdated: false };
    if (target === frame) return { ...load, kind: "navigation" };
    if (!(target instanceof HTMLFormElement)) return;

    const clicked = clicks.get(widget.root);
    const click =
      target.hidden && clicked && isSamePath(clicked.link.href, detail.url.href) ? clicked : undefined;
    const origin = click?.link ?? target;
    const isAimed = !!frame && frameIdOf(target, submissions.latest?.submitter) === frameId;
    const isRelated = isAimed || (click?.wasInFrame ?? isWithin(frame, target));
    if (method !== "GET")
      return isRelated
        ? {
            frameId,
            signal: NEVER,
            kind: "write",
            startedUnder: session.signal,
            keepFocus: frame && holdFocus(frame),
          }
        : undefined;
    if (!headers.Accept?.includes(STREAM_TYPE)) return isAimed ? { ...load, kind: "navigation" } : undefined;

    const standsByTheList = isPaging && !widget.isPopup && !origin.closest("turbo-frame");
    if (isRelated || standsByTheList)
      return {
        ...load,
        signal: click?.signal ?? load.signal,
        isOutdated: click?.wasOutdated || session.isOutdated,
        kind: "stream",
      };
  }

  function navigate(load: Load, url: string): void {
    const frame = widget.frame;
    if (!frame) return;
    const isIdleLoad = isIdleSource(frame, url);
    const search = readForm(widget, "refresh");
    const isBehindTheForm = (load.isPaging || isIdleLoad) && search.key !== session.shown?.key;

    navigation = load;
    session.follow(load.isPaging && !isIdleLoad ? { ...search, url, isLink: true } : search);
    load.signal = session.signal;
    load.signal.addEventListener("abort", () => abandon(load));
    // Turbo is in the middle of this request, and cannot take the form's submission yet.
    if (isBehindTheForm) queueMicrotask(() => load.signal.aborted || session.search("input"));
  }

  // Left due, the load would start again from a snapshot, before the kit is there to supervise it.
  function abandon(load: Load): void {
    const { frame } = widget;
    if (
      load === navigation &&
      !load.isRendered &&
      frame &&
      isUnloaded(frame) &&
      !isIdleSource(frame, frame.src)
    )
      settleFrame(frame, session.shown?.url ?? "");
  }

  function supervise(load: Load, event: RequestEvent): void {
    const { kind, signal, isPaging } = load;
    const { frame } = widget;
    relay(event, {
      signal,
      timeout: isPaging && kind !== "write" ? widget.values.timeoutValue : undefined,
      arrived: (answer) => {
        const response = widget.signal.aborted ? answer.response : withoutStream(answer);
        const { status } = response;
        loads.set(response, Object.assign(load, { answer }));
        // A write outlives its controller. The next one must know this answer, and not trust what it leaves.
        if (widget.signal.aborted && !isStream(response)) {
          queueLoad(frame, load);
          session.doubt();
        }
        if (kind === "navigation") session.requestEnded();
        if (isPaging && kind === "navigation" && !isShowable(response)) {
          session.requestEnded({ reason: "status", status });
          abandon(load);
        }
        return response;
      },
      failed: (error) => {
        const failure = failureFrom(error);
        if (signal.aborted || widget.signal.aborted) return error;
        if (failure || kind === "navigation") session.requestEnded(failure);
        if (failure && isPaging && frame) muteFailure(frame, error);
        if (failure) abandon(load);
        return error;
      },
    });
  }
}
