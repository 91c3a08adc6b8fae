import { parse, runStreamsIn } from "../../turbo/rendering.js";
import type { Answer } from "../../turbo/requests.js";
import type { Frame } from "../../turbo/types.js";
import { isSearchUrl, readForm } from "../input/search_form.js";
import { holdFocus } from "../results/focus.js";
import { COUNT } from "../results/results.js";
import type { Baseline } from "../search/search.js";
import { isSameRequest } from "../search/urls.js";
import type { Context } from "./context.js";
import { Load } from "./load.js";

/** Any method but GET. Nothing ends it, and a list in its answer is shown only if it is that of the search on show. */
export class Write extends Load {
  readonly #baseline: Baseline;
  /** Taken at the start, as Turbo disables the button, which drops the focus. */
  readonly #keepFocus?: () => void;
  readonly #focused = document.activeElement;

  constructor({ widget: { frame, frameId }, session, expectAside }: Context) {
    super(frameId);
    this.#baseline = session.baseline();
    this.#keepFocus = frame && holdFocus(frame, true);
    expectAside();
  }

  override allowsRender(context: Context, content: Element): boolean {
    return !this.#bringsList(context, content) || this.#answersSearchOnShow(context);
  }

  override dropped(context: Context, content: Element): void {
    this.#showFlashes(context, false);
    runStreamsIn(content);
    this.#rerun(context);
  }

  override rendered(context: Context, frame: Frame): void {
    if (this.answer) this.#showFlashes(context, true);
    if (!this.#bringsList(context, frame)) super.rendered(context, frame);
    else if (!this.#answersSearchOnShow(context)) this.#rerun(context);
    else {
      const search = { ...readForm(context.widget, "refresh"), url: this.urlOf(frame) };
      this.#keepFocus?.();
      context.results.shown(search, "server", parse(this.answer as Answer));
    }
  }

  override renderedInRow(context: Context): void {
    this.#showFlashes(context, false);
  }

  override pageFor(response: Response): Response | string | undefined {
    if (response.ok) return response.redirected ? response.url : response;
  }

  protected override streamRendered({ session }: Context, { body, response }: Answer): void {
    // With its row. A button that is still there has the focus or not, as without the kit.
    if (!this.#focused?.isConnected) this.#keepFocus?.();
    if (response.ok && body.includes(`target="${this.frameId}"`)) session.refresh();
  }

  #rerun({ session }: Context): void {
    // Onto the old results, from where the rerun carries it over.
    this.#keepFocus?.();
    session.refresh();
  }

  #showFlashes({ widget, results, sayAside }: Context, isFrameRendered: boolean): void {
    sayAside(
      results.flashes.take(parse(this.answer as Answer), readForm(widget, "refresh"), isFrameRendered),
    );
  }

  // For which the server may not have known the search.
  #bringsList({ widget }: Context, content: Element): boolean {
    const { ok, redirected, url = "" } = this.answer?.response ?? {};
    return !!ok && (redirected ? isSearchUrl(widget, url) : !!content.querySelector(COUNT));
  }

  // A search since the write began may have brought newer data than the write's answer has.
  #answersSearchOnShow({ session: { shown, isOutdated } }: Context): boolean {
    const { url } = (this.answer as Answer).response;
    return !!shown && !isOutdated && this.#baseline.holds() && isSameRequest(url, shown.url);
  }
}
