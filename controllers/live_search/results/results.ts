import { parse, renderFrame, renderStream } from "../../turbo/rendering.js";
import type { Answer } from "../../turbo/requests.js";
import { followLink } from "../input/form_filling.js";
import { isSearchUrl, readForm } from "../input/search_form.js";
import type { Showable } from "../request/outcome.js";
import type { Search } from "../search/search.js";
import type { SearchSession } from "../search/search_session.js";
import { pageNumber } from "../search/urls.js";
import type { Widget } from "../widget.js";
import { holdFocus, keepKeysInField } from "./focus.js";
import { Highlighter } from "./highlighter.js";
import { morphResults } from "./morph.js";
import { regionsOf, updateRegions } from "./regions.js";

export const COUNT = "[data-live-search-count]";

/** What has just been put on the page. */
export interface Report {
  search: Search;
  count: number | null;
  /** `confirmation`: the server's answer was the cached one on show, and nothing had to change. */
  origin: "server" | "cache" | "confirmation" | "link";
  title?: string;
}

/** Puts answers on the page: the frame, its regions and the marks. */
export class Results {
  readonly #widget: Widget;
  readonly #session: SearchSession;
  readonly #report: (report: Report) => void;
  readonly #highlighter = new Highlighter();
  /** The cached answer on show, until the server has confirmed or replaced it. */
  #unconfirmed?: Answer;

  constructor(widget: Widget, session: SearchSession, report: (report: Report) => void) {
    this.#widget = widget;
    this.#session = session;
    this.#report = report;
    widget.on(widget.root, "input", () => this.#highlighter.keyed());
    widget.onEnd(() => this.#highlighter.mark());
  }

  get count(): number | null {
    const { frame, surface } = this.#widget;
    const counter =
      frame?.querySelector(COUNT) ??
      regionsOf(this.#widget)
        .map((region) => region.closest(COUNT) ?? region.querySelector(COUNT))
        .find(Boolean);
    const stated = (counter ?? frame)?.getAttribute("data-live-search-count");
    const count = stated && Number(stated) >= 0 ? Number(stated) : null;
    return frame ? surface.list.countIn(frame, count) : count;
  }

  /** Renders an answer that the kit fetched, unless its search is superseded first. */
  show(asked: Search, showable: Showable, isCached: boolean): void {
    const widget = this.#widget;
    const search = this.#onItsPage(asked, showable.answer.response);
    const { frame, input, values } = widget;
    const { signal, shown } = this.#session;
    const { answer, page, content } = showable;
    const origin = isCached ? "cache" : "server";
    const isConfirmation = shown?.url === search.url && this.#repeatsUnconfirmed(showable);
    this.#unconfirmed = undefined;

    if (!frame || !content) renderStream(answer, signal, () => this.shown(search, origin));
    else if (isConfirmation) this.shown(search, "confirmation", page);
    else {
      // Replacing a frame that holds the field would drop the focus and what was typed meanwhile.
      const morphs = values.morphValue || frame.contains(input);
      const morph = morphs ? () => morphResults(widget, frame, content) : undefined;
      const keepFocus = holdFocus(frame);
      this.#session.renderStarted();
      // Live ranges slow every change to the DOM.
      this.#highlighter.mark();
      renderFrame(frame, content, answer, morph, signal, () => {
        keepFocus();
        this.shown(search, origin, page);
        if (isCached) this.#unconfirmed = answer;
      });
    }
  }

  /** The frame now holds the answer to this search, whoever rendered it. Brings all the rest into line. */
  shown(asked: Search, origin: Report["origin"], page?: Document): void {
    const widget = this.#widget;
    const session = this.#session;
    let search = asked;
    this.#unconfirmed = undefined;

    if (origin !== "confirmation") {
      const regions = regionsOf(widget);
      if (asked.isLink) followLink(widget, asked.url, page);
      if (page) updateRegions(widget, regions, page);
      // A link or a region may have changed the form.
      if (asked.isLink || regions.length) search = { ...readForm(widget, asked.source), url: asked.url };
      scrollToTop(widget.surface.list.scrollersToReset(search, session.shown));
      this.mark(search);
      keepKeysInField();
    }
    session.resultsShown(search, origin !== "cache");
    this.#report({ search, origin, count: this.count, title: page?.title });
  }

  mark(search: Search | undefined = this.#session.shown): void {
    const widget = this.#widget;
    const { frame, values } = widget;
    const containers =
      values.highlightValue && frame
        ? [frame, ...regionsOf(widget).filter((region) => region.matches("tbody"))]
        : [];
    this.#highlighter.mark(containers, search?.query);
  }

  // A server may redirect a page that no longer exists to the last one that does.
  #onItsPage(search: Search, { redirected, url }: Response): Search {
    const page = (address: string): number => pageNumber(address, this.#widget.values.pagePathValue);
    const hasMoved = redirected && isSearchUrl(this.#widget, url) && page(url) !== page(search.url);
    return hasMoved ? { ...search, url } : search;
  }

  // Only the frame and the regions count: the page around them may differ by a token or a timestamp.
  #repeatsUnconfirmed({ answer, page }: Showable): boolean {
    const unconfirmed = this.#unconfirmed;
    if (!unconfirmed || !page) return false;
    if (unconfirmed.body === answer.body) return true;
    const earlier = parse(unconfirmed);
    return [this.#widget.frameId, ...regionsOf(this.#widget).map(({ id }) => id)].every(
      (id) => page.getElementById(id)?.outerHTML === earlier.getElementById(id)?.outerHTML,
    );
  }
}

// In the next frame, which lays the rows out anyway. Asked now, the browser would do that twice.
function scrollToTop(scrollers: (Element | undefined)[]): void {
  if (!scrollers.length) return;
  requestAnimationFrame(() => {
    for (const scroller of scrollers)
      if (scroller?.scrollTop) scroller.scrollTo({ top: 0, behavior: "instant" });
  });
}
