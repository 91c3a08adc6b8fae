import { intact } from "../../core/forms.js";
import { afterPaint } from "../../core/timing.js";
import type { Failure } from "../../request/failure.js";
import type { Baseline } from "../../request/search.js";
import { parse, runStreamsIn } from "../../turbo/rendering.js";
import type { Answer } from "../../turbo/requests.js";
import { isRewrite, streamsIn, targetsOf } from "../../turbo/streams.js";
import type { Frame } from "../../turbo/types.js";
import { isSearchUrl, readForm } from "../form/search_form.js";
import { isSameRequest } from "../model/urls.js";
import { holdFocus } from "../results/focus.js";
import { COUNT } from "../results/results.js";
import type { Context } from "./context.js";
import { Load, type Origin } from "./load.js";

/**
 * A request with any method but GET. It is never cancelled, and a list in its answer is shown only if that list is for
 * the current search.
 */
export class Write extends Load {
  readonly #baseline: Baseline;
  /** The focus is noted at the start, because Turbo then disables the button, which drops the focus. */
  readonly #keepFocus?: () => void;
  readonly #focused = document.activeElement;
  /** Whether the answer is a stream that brings the whole list. */
  #streamsList = false;

  constructor({ widget: { frame, frameId }, session, expectAside }: Context, origin: Origin) {
    super(frameId, origin);
    this.#baseline = session.baseline();
    this.#keepFocus = frame && holdFocus(frame, true);
    expectAside();
  }

  override allowsRender(context: Context, content: Element): boolean {
    return !this.#bringsList(context, content) || this.#answersCurrentSearch(context);
  }

  override dropped(context: Context, content: Element): void {
    this.#showFlashes(context, false);
    runStreamsIn(content);
    this.#rerun(context);
  }

  override rendered(context: Context, frame: Frame): void {
    if (this.answer) this.#showFlashes(context, true);
    if (!this.#bringsList(context, frame)) super.rendered(context, frame);
    else if (!this.#answersCurrentSearch(context)) this.#rerun(context);
    else {
      const search = { ...readForm(context.widget, "refresh"), url: this.urlOf(frame) };
      this.#keepFocus?.();
      context.results.shown(search, "server", parse(this.answer as Answer));
    }
  }

  override renderedInRow(context: Context): void {
    this.#showFlashes(context, false);
  }

  override renderStream(context: Context, answer: Answer): void {
    // Check before the render, which may replace the streams' targets.
    this.#streamsList =
      answer.response.ok && streamsIn(answer).some((stream) => this.#hitsList(context, stream));
    super.renderStream(context, answer);
  }

  protected override pageFor(response: Response): Response | string | undefined {
    if (response.ok) return response.redirected ? response.url : response;
  }

  // The server may have made the change although its answer was lost, so only the user repeats a write.
  protected override report({ widget, session, reveal }: Context, failure: Failure): void {
    const retry = (): unknown => failure.trigger?.use();
    // Choosing an action closes a popup. Its live region has to be on the page again before it gets the message.
    reveal();
    afterPaint(() => {
      if (widget.signal.aborted) return;
      this.#keepFocus?.();
      session.sideFailures.add({
        ...failure,
        label: "writeError",
        // A write's URL is no page to visit.
        destination: undefined,
        subject: this,
        isResumable: false,
        lasts: () => true,
        retry,
      });
    });
  }

  protected override streamRendered({ session }: Context): void {
    // Move the focus only if the focused button was removed with its row. Otherwise leave it as Turbo alone would.
    if (!this.#focused?.isConnected) this.#keepFocus?.();
    if (this.#streamsList) session.refresh();
  }

  // A stream may name the frame, or rewrite an element around it or a tbody that holds the results.
  #hitsList({ widget, results }: Context, stream: Element): boolean {
    const lists = results.parts.filter((part) => part === widget.frame || intact(part).matches("tbody"));
    return targetsOf(stream).some(
      (target) =>
        intact(target).getAttribute("id") === this.frameId ||
        (isRewrite(stream) && lists.some((list) => intact(target).contains(list))),
    );
  }

  #rerun({ session }: Context): void {
    // Put the focus back in the old results first, so that the rerun carries it over to the new ones.
    this.#keepFocus?.();
    session.refresh();
  }

  #showFlashes({ widget, results, sayAside }: Context, isFrameRendered: boolean): void {
    sayAside(
      results.flashes.take(parse(this.answer as Answer), readForm(widget, "refresh"), isFrameRendered),
    );
  }

  // Whether the answer holds a list of results. The server may have built that list without knowing the current search.
  #bringsList({ widget }: Context, content: Element): boolean {
    const { ok, redirected, url = "" } = this.answer?.response ?? {};
    return !!ok && (redirected ? isSearchUrl(widget, url) : !!content.querySelector(COUNT));
  }

  // A search since the write began may have brought newer data than the write's answer has.
  #answersCurrentSearch({ session: { shown, isOutdated } }: Context): boolean {
    const { url } = (this.answer as Answer).response;
    return !!shown && !isOutdated && this.#baseline.holds() && isSameRequest(url, shown.url);
  }
}
