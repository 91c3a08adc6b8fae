import { delay } from "../../shared/delay.js";
import { renderStream } from "../../turbo/rendering.js";
import type { Answer } from "../../turbo/requests.js";
import type { Frame } from "../../turbo/types.js";
import { readForm } from "../input/search_form.js";
import { isOwnSource } from "../results/own_source.js";
import type { Failure } from "../search/search.js";
import type { Context } from "./context.js";

/**
 * A request that the kit did not start, and whose answer can change the results. The methods are its steps, in order.
 * As it stands, this is a load that the kit knows nothing of; each kind overrides what it does otherwise.
 */
export class Load {
  readonly frameId: string;
  /** Ends the load. */
  readonly signal: AbortSignal;
  /** Whether it asks for the search's own list, and so has the search's time limit. */
  readonly isPaging: boolean = false;
  answer?: Answer;

  constructor(frameId: string, signal: AbortSignal = new AbortController().signal) {
    this.frameId = frameId;
    this.signal = signal;
  }

  /** The whole answer is there, and Turbo is about to get it. */
  arrived(_context: Context, answer: Answer): void {
    this.answer = answer;
  }

  /** No answer came. There is no failure if the request was only cancelled. */
  failed({ session }: Context, _error: Error, failure?: Failure): void {
    if (failure) session.requestEnded(failure);
  }

  /** False keeps the answer from Turbo. */
  admits(_context: Context, _response: Response): boolean {
    return !this.signal.aborted;
  }

  /** False keeps Turbo from putting this content into the frame. */
  allowsRender(_context: Context, _content: Element): boolean {
    return true;
  }

  /** Follows a render that was not allowed. */
  dropped(_context: Context, _content: Element): void {}

  rendered(context: Context, frame: Frame): void {
    this.otherContentRendered(context, frame);
  }

  /** The answer went into a frame inside the results, such as that of a row. */
  renderedInRow(_context: Context): void {}

  /** What to visit for an answer without the frame. Nothing, if that answer is a failure. */
  pageFor(response: Response): Response | string | undefined {
    // The URL is visited anew, because a server may have left its layout out of this answer.
    return response.url;
  }

  /** The kit renders a stream itself, as Turbo could not be stopped from doing so once it had it. */
  renderStream(context: Context, answer: Answer): void {
    const rendered = (added: Element[]): void => {
      if (context.widget.signal.aborted) return;
      this.streamRendered(context, answer, added);
      context.results.mark();
    };
    // In a later task, as Turbo would.
    delay(0, this.signal, () => renderStream(answer, this.signal, rendered));
  }

  /** `added` are the elements that its `append`, `prepend`, `before` and `after` actions have put on the page. */
  protected streamRendered(_context: Context, _answer: Answer, _added: Element[]): void {}

  protected urlOf(frame: Frame): string {
    return this.answer?.response.url ?? frame.src ?? "";
  }

  protected otherContentRendered(context: Context, frame: Frame): void {
    const { widget, session } = context;
    if (isOwnSource(frame, this.urlOf(frame))) widget.surface.idleContent.loaded(frame);
    if (session.isOutdated) this.formMovedOn(context);
    else session.adopt(session.shown ?? readForm(widget, "refresh"));
    context.otherContentShown();
  }

  /** The frame has got other content, and the form no longer stands for the search that was on show. */
  protected formMovedOn({ session }: Context): void {
    session.markUnconfirmed();
  }
}
