import { isUnloaded, settleFrame } from "../../turbo/frames.js";
import type { Answer } from "../../turbo/requests.js";
import type { Frame } from "../../turbo/types.js";
import { isSearchUrl, readForm } from "../input/search_form.js";
import { isOwnSource } from "../results/own_source.js";
import type { Failure } from "../search/search.js";
import type { Context } from "./context.js";
import { Read } from "./read.js";

/** A link, a GET form or the frame's `src`. It takes the place of the search under way, and a newer search ends it. */
export class Navigation extends Read {
  /** Until it is rendered, or a later navigation takes the frame. */
  #hasFrame = true;

  static start(context: Context, frame: Frame, url: string): Navigation {
    const { widget, session } = context;
    const isPaging = isSearchUrl(widget, url);
    const isIdleLoad = isOwnSource(frame, url);
    const search = readForm(widget, "refresh");
    const isBehindTheForm = (isPaging || isIdleLoad) && search.key !== session.shown?.key;

    session.follow(isPaging && !isIdleLoad ? { ...search, url, isLink: true } : search);
    const { signal } = session;
    const navigation = new Navigation(widget.frameId, signal, isPaging);
    signal.addEventListener("abort", () => navigation.#abandon(context));
    // Turbo is in the middle of this request, and cannot take the form's submission yet.
    if (isBehindTheForm) queueMicrotask(() => signal.aborted || session.search("input"));
    return navigation;
  }

  /** Call it before the next navigation starts. */
  handOverFrame(): void {
    this.#hasFrame = false;
  }

  override arrived(context: Context, answer: Answer): void {
    const { response } = answer;
    super.arrived(context, answer);
    context.session.requestEnded();
    if (!this.isFailedPage(response)) return;
    context.session.requestEnded({ reason: "status", status: response.status });
    this.#abandon(context);
  }

  override failed(context: Context, error: Error, failure?: Failure): void {
    super.failed(context, error, failure);
    if (failure) this.#abandon(context);
    else context.session.requestEnded();
  }

  override rendered(context: Context, frame: Frame): void {
    this.#hasFrame = false;
    super.rendered(context, frame);
  }

  // The person asked for this content last, so it stands for whatever the form says.
  protected override formMovedOn({ widget, session }: Context): void {
    session.adopt(readForm(widget, "refresh"));
  }

  // Left due, the load would start again from a snapshot, before the kit is there to watch it.
  #abandon({ widget: { frame }, session }: Context): void {
    if (this.#hasFrame && frame && isUnloaded(frame) && !isOwnSource(frame, frame.src))
      settleFrame(frame, session.shown?.url ?? "");
  }
}
