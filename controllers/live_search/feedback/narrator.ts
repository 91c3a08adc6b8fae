import { afterPaint } from "../../shared/after_paint.js";
import { announce, buildLiveRegion, liveRegion, withAdvice, wordsIn } from "../../shared/announcer.js";
import type { Report } from "../results/results.js";
import type { Recount } from "../results/stream_changes.js";
import { pageNumber } from "../search/urls.js";
import type { Widget } from "../widget.js";
import { floatIfInRow } from "./floating.js";

// The helper's own empty state, which says no more than the count does.
const PLAIN_EMPTY_STATE = "No results found";

/** Tells what a search found: aloud, and through the empty state. */
export class Narrator {
  readonly #widget: Widget;
  /** How many commands match the text. They count as results. */
  #commands = 0;
  /** The server's count for the results on show. */
  #count: number | null = null;
  #hasAdvised = false;
  #aside?: HTMLElement;

  constructor(widget: Widget) {
    this.#widget = widget;
    // A live region is heard only if it was there before its text.
    widget.on(widget.root, "turbo:morph-element", ({ target }) => target === widget.root && this.#region());
    this.#region();

    widget.onWidget("live-search-filter:filtered", (event) => {
      const { query, count } = event.detail;
      event.preventDefault();
      this.#commands = count;
      const { hasServer } = widget.source;
      this.showCount(hasServer ? this.#count : query ? 0 : null);
      if (!hasServer) this.say(query && this.#describeCount());
    });
    widget.onWidget("live-search:modal-opened", () =>
      afterPaint(() => {
        const idleState = widget.part("modalEmptyState");
        if (idleState?.checkVisibility()) this.say(wordsIn(idleState));
      }),
    );
  }

  say(text: string): void {
    announce(this.#region(), text);
  }

  // A region of its own, as the outcome of a search would wipe the words out.
  expectAside(): void {
    if (this.#aside?.isConnected) return;
    this.#aside = Object.assign(buildLiveRegion(), { role: null, ariaLive: "polite" });
    this.#region().after(this.#aside);
  }

  sayAside(text: string): void {
    this.expectAside();
    if (text) announce(this.#aside as HTMLElement, text);
  }

  /** Rows have come or gone without a search. */
  listChanged(recount: Recount): void {
    const wasEmpty = this.#count === 0;
    this.showCount(recount(this.#count));
    if (wasEmpty !== (this.#count === 0)) this.say(this.#describeCount());
  }

  /** Null where the frame holds no answer, or one that does not state its count. */
  showCount(count: number | null): void {
    const emptyState = this.#widget.part("emptyState");
    const isEmpty = count === 0 && !this.#commands;
    this.#count = count;
    this.#hasAdvised &&= isEmpty;
    if (isEmpty) floatIfInRow(emptyState, this.#widget.frame);
    emptyState?.classList.toggle("hidden", !isEmpty);
    if (isEmpty) emptyState?.removeAttribute("hidden");
  }

  resultsShown({ search, count, origin }: Report): void {
    const isIdle = this.#widget.surface.idleContent.isNoSuggestion(search, count);
    this.showCount(isIdle ? null : count);
    // It would be found by someone who reads the page, long after it was news.
    if (search.source !== "refresh" || origin === "link") this.#aside?.replaceChildren();
    if (origin === "cache" || isIdle) return;
    this.say(origin === "link" ? this.#describePage(search.url) : this.#describeCount());
  }

  // The count is mostly the same as before, so what changed comes first.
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
    if (total || this.#hasAdvised) return said;

    this.#hasAdvised = true;
    const advice = wordsIn(widget.part("emptyState"));
    return advice === PLAIN_EMPTY_STATE ? said : withAdvice(said, advice);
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
