import { announce, buildLiveRegion, withAdvice, wordsIn } from "../../core/announcer.js";
import { afterPaint } from "../../core/timing.js";
import { showEmptyState } from "../../request/progress.js";
import { afterMorph } from "../../turbo/morphing.js";
import { liveRegion } from "../../widget/live_region.js";
import { pageNumber } from "../model/urls.js";
import type { Widget } from "../model/widget.js";
import type { ResultsReport } from "../results/results.js";
import type { Recount } from "../results/stream_changes.js";
import { floatIfInRow } from "./floating.js";

/** Reports what a search found, to screen readers and through the empty state. */
export class Narrator {
  readonly #widget: Widget;
  /** How many commands match the text. They count as results. */
  #commands = 0;
  /** The note on the commands, while they are only near matches. */
  #nearMatches?: string;
  /** The server's count for the current results. */
  #count: number | null = null;
  #hasAdvised = false;
  #aside?: HTMLElement;
  /** What was said about the failure that is shown. */
  #failure = "";

  constructor(widget: Widget) {
    this.#widget = widget;
    // A screen reader announces a live region only if the region was on the page before its text.
    afterMorph(widget, () => this.#region());
    this.#region();

    let filteredBy = "";
    widget.onWidget("live-search-filter:filtered", (event) => {
      const { query, count, nearMatches } = event.detail;
      // The server's answer can add or remove near matches just after its count was announced, so announce it again.
      const isCorrection = query === filteredBy && nearMatches !== this.#nearMatches;
      filteredBy = query;
      this.#nearMatches = nearMatches;
      event.preventDefault();
      this.#commands = count;
      const { hasServer } = widget.channel;
      this.showCount(hasServer ? this.#count : query ? 0 : null);
      if (isCorrection && this.#failure) this.say(withAdvice(this.#failure, nearMatches ?? ""));
      else if (!hasServer || isCorrection) this.say(query && this.#describeCount());
    });
    widget.onWidget("live-search:modal-opened", () =>
      afterPaint(() => {
        const idleState = widget.part("modalEmptyState");
        if (idleState?.checkVisibility() && !this.#failure) this.say(wordsIn(idleState));
      }),
    );
  }

  say(text: string): void {
    announce(this.#region(), text);
  }

  /** Announces a hint or a failure, or "" when it has gone. */
  sayProblem(text: string, isFailure: boolean): void {
    this.#failure = isFailure ? text : "";
    this.say(text);
  }

  // Prepares a second live region for other messages, because the outcome of a search would overwrite them in the
  // first.
  expectAside(): void {
    if (this.#aside?.isConnected) return;
    this.#aside = Object.assign(buildLiveRegion(), { role: null, ariaLive: "polite" });
    this.#region().after(this.#aside);
  }

  sayAside(text: string): void {
    this.expectAside();
    if (text) announce(this.#aside as HTMLElement, text);
  }

  /** Call it when rows were added or removed without a search. */
  listChanged(recount: Recount): void {
    const wasEmpty = this.#count === 0;
    this.showCount(recount(this.#count));
    if (wasEmpty !== (this.#count === 0)) this.say(this.#describeCount());
  }

  /** `count` is null if the frame holds no answer, or an answer that does not state its count. */
  showCount(count: number | null): void {
    const isEmpty = count === 0 && !this.#commands;
    this.#count = count;
    this.#hasAdvised &&= isEmpty;
    if (isEmpty) floatIfInRow(this.#widget.part("emptyState"), this.#widget.frame);
    showEmptyState(this.#widget, isEmpty);
  }

  resultsShown({ search, count, origin }: ResultsReport): void {
    const isIdle = this.#widget.surface.idleContent.isNoSuggestion(search, count);
    this.showCount(isIdle ? null : count);
    // Clear the last message, or a screen reader user would come across it in the page long after it was announced.
    if (search.source !== "refresh" || origin === "link") this.#aside?.replaceChildren();
    // A rerun that nobody asked for must not cut off the message about a failed write.
    if (origin === "cache" || isIdle || (this.#failure && search.source === "refresh")) return;
    this.say(origin === "link" ? this.#describePage(search.url) : this.#describeCount());
  }

  // The count is usually the same as before, so announce what changed first.
  #describePage(url: string): string {
    const widget = this.#widget;
    const page = pageNumber(url, widget.values.pagePathValue);
    const change = page ? widget.label("page", page) : widget.label("resultsUpdated");
    return this.#count === null ? change : `${change}, ${this.#describeCount()}`;
  }

  #describeCount(): string {
    const widget = this.#widget;
    if (this.#count === null) return widget.label("resultsUpdated");
    const total = this.#count + this.#commands;
    const said = widget.label("results", total);
    if (this.#nearMatches) return withAdvice(said, this.#nearMatches);
    if (total || this.#hasAdvised) return said;

    this.#hasAdvised = true;
    // The empty state says in the page's own words that nothing was found, so the count would only repeat it.
    return wordsIn(widget.part("emptyState")) || said;
  }

  #region(): HTMLElement {
    const widget = this.#widget;
    const region =
      widget.part("status") ??
      liveRegion(widget.root === widget.input ? widget.box : widget.root, widget.input);
    if (!region.matches("[role],[aria-live]")) region.role = "status";
    return region;
  }
}
