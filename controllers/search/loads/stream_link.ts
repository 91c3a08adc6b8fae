import { afterPaint } from "../../core/timing.js";
import type { Failure } from "../../request/failure.js";
import type { Baseline } from "../../request/search.js";
import { type Answer, isStream } from "../../turbo/requests.js";
import { applyLink } from "../form/link_changes.js";
import { isSearchUrl } from "../form/search_form.js";
import { namesPage } from "../model/paging.js";
import { isSamePath } from "../model/urls.js";
import { followToNewRows } from "../results/focus.js";
import type { Context } from "./context.js";
import { isBareError } from "./error_answers.js";
import { type Click, leadsToFurtherPage } from "./link_clicks.js";
import type { Origin } from "./load.js";
import { addsRows, Read } from "./read.js";

/**
 * A GET that accepts a Turbo Stream, such as "Load more". It leaves the current search alone, and ends when that does.
 */
export class StreamLink extends Read {
  override readonly isMore: boolean;
  readonly #baseline: Baseline;
  readonly #follow: (row?: Element) => void;

  /** `click` holds the state of the search when the link was clicked, one animation frame before its request. */
  static start(context: Context, origin: Origin, control: Element, click?: Click): StreamLink {
    const { widget, session } = context;
    const { url } = origin;
    const baseline = click?.baseline ?? session.baseline();
    const isPaging = isSearchUrl(widget, url);
    const isMore = isPaging
      ? (click?.wasFurtherPage ?? leadsToFurtherPage(context, url, control))
      : namesPage(url, widget.values.pagePathValue);
    session.sideFailures.forget(url);
    if (!isPaging || isMore || baseline.signal.aborted)
      return new StreamLink(context, origin, baseline, control, isMore);

    // The link asks for another search, as Reset does. The click came last, so it wins over the form, unless its change
    // can be made to the form.
    session.stop();
    const { signal } = session;
    const merged = applyLink(widget, session.shown, url);
    const link = new StreamLink(context, origin, { signal, holds: () => !signal.aborted }, control, false);
    if (merged) link.giveWay(context, merged);
    return link;
  }

  constructor({ widget }: Context, origin: Origin, baseline: Baseline, control: Element, isMore: boolean) {
    super(widget.frameId, origin, baseline.signal, isSearchUrl(widget, origin.url));
    this.#baseline = baseline;
    this.#follow = followToNewRows(control);
    this.isMore = isMore;
  }

  override renderStream(context: Context, answer: Answer): void {
    const changesList = this.isPaging || addsRows(answer);
    if (!changesList || this.#baseline.holds()) super.renderStream(context, answer);
  }

  // Turbo would show an error page, or the login that more rows were redirected to, in place of the whole page.
  protected override refuses(answer: Answer): boolean {
    const { response } = answer;
    const isLedAway =
      response.redirected && !isStream(response) && !isSamePath(response.url, this.origin.url);
    return (
      this.isFailedPage(response) ||
      (this.isMore && isLedAway) ||
      super.refuses(answer) ||
      isBareError(answer, this.frameId, this.origin.turboFrame)
    );
  }

  protected show({ session }: Context, failure: Failure): void {
    const { signal, origin, isMore } = this;
    // More rows of results that no longer match the form would have been dropped anyway.
    if (isMore && !this.#baseline.holds()) return;
    session.sideFailures.add({
      ...failure,
      label: isMore ? "moreError" : "loadError",
      subject: origin.url,
      isResumable: isMore,
      lasts: () => !signal.aborted && !!origin.trigger?.find(),
      retry: () => origin.trigger?.use(),
    });
  }

  protected override streamRendered(context: Context, answer: Answer, added: Element[]): void {
    super.streamRendered(context, answer, added);
    // The link stopped the form's search but only added rows to the old results, so start that search again.
    if (context.session.isOutdated && addsRows(answer)) context.session.edit("input");
    // Wait for the paint, so that this runs after Turbo has given the focus back to an element with the same id.
    afterPaint(() => this.signal.aborted || this.#follow(added.find((row) => row.checkVisibility())));
  }
}
