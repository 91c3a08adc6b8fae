import { delay } from "../../core/timing.js";
import type { Failure, Trigger } from "../../request/failure.js";
import { refusalOf } from "../../request/failure.js";
import { logFailure } from "../../request/policy.js";
import type { FetchResponse } from "../../turbo/events.js";
import { renderStream } from "../../turbo/rendering.js";
import type { Answer } from "../../turbo/requests.js";
import type { Frame } from "../../turbo/types.js";
import { readForm } from "../form/search_form.js";
import { isOwnSrc } from "../results/own_src.js";
import type { Context } from "./context.js";
import { isBareError } from "./error_answers.js";

/** What a load asks for, and who asked. */
export interface Origin {
  url: string;
  /** The link or form that the user chose. There is none for a load from a frame's `src`. */
  trigger?: Trigger;
  /** The id of the frame that Turbo makes the request for. There is none if it is for the whole page. */
  turboFrame?: string;
}

/**
 * A request that the kit did not start, and whose answer can change the results. The methods are its steps, in order.
 * This base class handles a load that the kit knows nothing about, and each subclass overrides the steps that differ.
 */
export class Load {
  readonly frameId: string;
  /** Aborting this signal ends the load. */
  readonly signal: AbortSignal;
  /** Whether it asks for the search's own list. Such a load has the search's limits on time and size. */
  readonly isPaging: boolean = false;
  /** Whether it asks for more rows of the current results, on any path. It then has those limits too. */
  readonly isMore: boolean = false;
  /** Whether Turbo may render the answer into the results frame. */
  readonly mayFillFrame: boolean = true;
  answer?: Answer;
  protected readonly origin: Origin;
  #hasFailed = false;

  constructor(
    frameId: string,
    origin: Origin = { url: "" },
    signal: AbortSignal = new AbortController().signal,
  ) {
    this.frameId = frameId;
    this.origin = origin;
    this.signal = signal;
  }

  /** The whole answer is there, and Turbo is about to get it. */
  arrived(_context: Context, answer: Answer): void {
    this.answer = answer;
  }

  /** No answer came. There is no failure if the request was only cancelled. */
  failed(context: Context, _error: Error, failure?: Failure): void {
    if (failure) this.fail(context, failure);
  }

  /** Returns false to keep the answer from Turbo. */
  admits(context: Context, _fetchResponse: FetchResponse): boolean {
    const { answer, signal } = this;
    if (signal.aborted) return false;
    if (!answer || !this.refuses(answer)) return true;
    this.fail(context, refusalOf(answer.response));
    return false;
  }

  /** Returns false to keep Turbo from putting this content into the frame. */
  allowsRender(_context: Context, _content: Element): boolean {
    return true;
  }

  /** Called after `allowsRender` has refused the content. */
  dropped(_context: Context, _content: Element): void {}

  rendered(context: Context, frame: Frame): void {
    this.otherContentRendered(context, frame);
  }

  /** The answer went into a frame inside the results, such as that of a row. */
  renderedInRow(_context: Context): void {}

  /** The answer lacks the frame. Returns the page to visit, or else shows the failure. */
  frameMissing(context: Context, response: Response): Response | string | undefined {
    const page = this.pageFor(response);
    if (!page) this.fail(context, refusalOf(response));
    return page;
  }

  /** The answer lacks another frame that Turbo wanted, such as that of a row. Returns false to leave that to Turbo. */
  otherFrameMissing(context: Context, response: Response): boolean {
    if (!response.ok) this.fail(context, refusalOf(response));
    return !response.ok;
  }

  /** The kit renders a stream itself, because Turbo cannot be stopped from rendering a stream once it has one. */
  renderStream(context: Context, answer: Answer): void {
    const rendered = (added: Element[]): void => {
      if (context.widget.signal.aborted) return;
      this.streamRendered(context, answer, added);
      context.results.mark();
    };
    // Render in a later task, as Turbo would.
    delay(0, this.signal, () => renderStream(answer, this.signal, rendered));
  }

  /** `added` holds the elements that the stream's `append`, `prepend`, `before` and `after` actions put on the page. */
  protected streamRendered(_context: Context, _answer: Answer, _added: Element[]): void {}

  /** Returns the page to visit when an answer lacks the frame, or undefined if that answer is a failure. */
  protected pageFor(response: Response): Response | string | undefined {
    // The URL is visited anew, because a server may have left its layout out of this answer.
    return response.url;
  }

  /** Whether an answer is a failure that Turbo must not see. */
  protected refuses(answer: Answer): boolean {
    return isBareError(answer, this.frameId, this.origin.turboFrame);
  }

  /** Reports the first failure only, because a failed status may be followed by a missing frame. */
  protected fail(context: Context, failure: Failure): void {
    if (this.#hasFailed || this.signal.aborted) return;
    this.#hasFailed = true;
    logFailure(this.origin.url, failure);
    this.report(context, { ...failure, label: "loadError", trigger: this.origin.trigger });
  }

  /** Shows the failure. Each kind of load gives it its own message and its own retry here. */
  protected report({ session }: Context, failure: Failure): void {
    session.requestEnded(failure);
  }

  protected urlOf(frame: Frame): string {
    return this.answer?.response.url ?? frame.src ?? "";
  }

  protected otherContentRendered(context: Context, frame: Frame): void {
    const { widget, session } = context;
    if (isOwnSrc(frame, this.urlOf(frame))) widget.surface.idleContent.loaded(frame);
    if (session.isOutdated) this.formMovedOn(context);
    else session.adopt(session.shown ?? readForm(widget, "refresh"));
    context.otherContentShown();
  }

  /** Called when the frame has received other content, and the form no longer matches the search that was shown. */
  protected formMovedOn({ session }: Context): void {
    session.markUnconfirmed();
  }
}
