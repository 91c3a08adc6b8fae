import { controlsOf, intact } from "../../core/forms.js";
import type { Search } from "../../request/search.js";
import type { SearchSession } from "../../request/search_session.js";
import { settleFrame } from "../../turbo/frames.js";
import { parse, renderFrame, renderStream } from "../../turbo/rendering.js";
import type { Answer } from "../../turbo/requests.js";
import type { Frame } from "../../turbo/types.js";
import { followLink } from "../form/form_filling.js";
import { isSearchUrl, readForm } from "../form/search_form.js";
import { pageNumber } from "../model/urls.js";
import type { Widget } from "../model/widget.js";
import { renewTokensIfSame } from "./confirmation.js";
import { Flashes, isFlash } from "./flashes.js";
import { holdFocus, keepKeysInField } from "./focus.js";
import { Morpher } from "./morph.js";
import type { Showable } from "./outcome.js";
import { noteSearched } from "./own_src.js";
import { regionsOf, updateRegion } from "./regions.js";
import { scrollToTop } from "./scrolling.js";

export const COUNT = "[data-live-search-count]";

/** What has just been put on the page. */
export interface ResultsReport {
  search: Search;
  count: number | null;
  /** `confirmation` means that the server's answer matched the cached one on the page, so nothing had to change. */
  origin: "server" | "cache" | "confirmation" | "link";
  title?: string;
}

/** Marks the query's words in the results. */
export interface Marks {
  /** Replaces the marks, or only removes them if no containers are given. */
  mark(containers?: Element[], query?: string): void;
  /** The user has typed a key. */
  keyed(): void;
}

/** Puts answers on the page: the frame, its regions and the marks. */
export class Results {
  readonly flashes: Flashes;
  readonly #widget: Widget;
  readonly #session: SearchSession;
  readonly #report: (report: ResultsReport) => void;
  readonly #marks?: Marks;
  readonly #morpher: Morpher;
  /** The cached answer that is on the page, until the server has confirmed or replaced it. */
  #unconfirmed?: Answer;

  constructor(
    widget: Widget,
    session: SearchSession,
    report: (report: ResultsReport) => void,
    marks?: Marks,
  ) {
    this.#marks = marks;
    this.#widget = widget;
    this.#session = session;
    this.#report = report;
    this.#morpher = new Morpher(widget);
    this.flashes = new Flashes(widget, this.#morpher);
    widget.on(widget.root, "input", () => this.#marks?.keyed());
    widget.onEnd(() => this.#marks?.mark());
  }

  /** The frame and the regions. */
  get parts(): HTMLElement[] {
    const { frame } = this.#widget;
    return [...(frame ? [frame] : []), ...regionsOf(this.#widget)];
  }

  /** The element that states the count. */
  get counter(): Element | undefined {
    const { frame } = this.#widget;
    const inRegion = (region: Element): Element | null =>
      intact(region).closest(COUNT) ?? intact(region).querySelector(COUNT);
    return frame?.querySelector(COUNT) ?? regionsOf(this.#widget).map(inRegion).find(Boolean) ?? frame;
  }

  get count(): number | null {
    const { frame, surface } = this.#widget;
    const { counter } = this;
    const stated = counter && intact(counter).getAttribute("data-live-search-count");
    const count = stated && Number(stated) >= 0 ? Number(stated) : null;
    return frame ? surface.list.countIn(frame, count) : count;
  }

  /** Renders an answer that the kit fetched, unless its search is superseded first. */
  show(asked: Search, showable: Showable, isCached: boolean): void {
    const search = this.#onItsPage(asked, showable.answer.response);
    const { frame } = this.#widget;
    const { signal, shown } = this.#session;
    const { answer, page, content } = showable;
    const origin = isCached ? "cache" : "server";
    const isSameList = shown?.url === search.url;
    const isConfirmation = isSameList && this.#confirms(showable);
    this.#unconfirmed = undefined;

    if (!frame || !content) renderStream(answer, signal, () => this.shown(search, origin));
    else if (isConfirmation) this.shown(search, "confirmation", page);
    else {
      const morph = (): void => this.#morpher.morphChildren(frame, content, isSameList);
      const keepFocus = holdFocus(frame, isSameList);
      if (this.flashes.areHeldFor(search)) this.flashes.carryInto(content);
      this.#session.renderStarted();
      // Clear the highlights first, because their live ranges slow every change to the DOM.
      this.#marks?.mark();
      renderFrame(frame, content, answer, this.#morphs(frame, isSameList) ? morph : undefined, signal, () => {
        keepFocus();
        this.shown(search, origin, page);
        if (isCached) this.#unconfirmed = answer;
      });
    }
  }

  /** Takes the results from a page that Turbo has fetched to refresh the current page. */
  showRefreshed(search: Search, page: Document): void {
    const { frame, frameId } = this.#widget;
    const content = page.getElementById(frameId)?.cloneNode(true) as Element | undefined;
    if (!frame || !content) return;
    const keepFocus = holdFocus(frame, true);
    if (this.flashes.areHeldFor(search)) this.flashes.carryInto(content);
    this.#morpher.morphChildren(frame, content, true);
    // The frame may have held something else, such as a form, which `reload()` must not bring back.
    if (frame.src) settleFrame(frame, search.url);
    keepFocus();
    this.shown(search, "server", page);
  }

  /**
   * Call it once the frame holds the answer to this search, whoever rendered it. It updates the form, the regions, the
   * scroll position and the highlights.
   */
  shown(asked: Search, origin: ResultsReport["origin"], page?: Document): void {
    const widget = this.#widget;
    const session = this.#session;
    const { url, fragment } = asked;
    let search = asked;
    this.#unconfirmed = undefined;

    if (origin !== "confirmation") {
      const holdsFlashes = !asked.isLink && this.flashes.areHeldFor(asked);
      const regions = regionsOf(widget).filter((region) => !holdsFlashes || !isFlash(region));
      const isSameList = asked.url === session.shown?.url;
      if (asked.isLink) followLink(widget, asked.url, page);
      if (page) for (const region of regions) updateRegion(widget, this.#morpher, region, page, isSameList);
      // A link or a region may have changed the form.
      if (asked.isLink || regions.length) search = { ...readForm(widget, asked.source), url, fragment };
      scrollToTop(widget.surface.list.scrollersToReset(search, session.shown));
      this.mark(search);
      keepKeysInField();
    } else if (asked.isLink) {
      // The form was filled from the link when the cached answer was shown, after this search began, so read it again.
      search = { ...readForm(widget, asked.source), url, fragment };
    }
    if (widget.frame) noteSearched(widget.frame);
    session.resultsShown(search, origin !== "cache");
    this.#report({ search, origin, count: this.count, title: page?.title });
  }

  /** Call it whenever the frame or the regions may be new. */
  mark(search: Search | undefined = this.#session.shown): void {
    const { frame, values } = this.#widget;
    const { parts } = this;
    for (const part of parts) this.#morpher.watch(part);
    const marked = values.highlightValue
      ? parts.filter((part) => part === frame || intact(part).matches("tbody"))
      : [];
    this.#marks?.mark(marked, search?.query);
  }

  // Replacing a control of the form would drop its focus, its caret and what was typed meanwhile.
  #morphs(frame: Frame, isSameList: boolean): boolean {
    const { input, form, values } = this.#widget;
    const focused = document.activeElement as HTMLInputElement;
    const holdsControl =
      frame.contains(input) || (frame.contains(focused) && controlsOf(form).includes(focused));
    return values.morphValue || holdsControl || (isSameList && this.#morpher.isInUse(frame));
  }

  // A server may redirect a page that no longer exists to the last one that does.
  #onItsPage(search: Search, { redirected, url }: Response): Search {
    const page = (address: string): number => pageNumber(address, this.#widget.values.pagePathValue);
    const hasMoved = redirected && isSearchUrl(this.#widget, url) && page(url) !== page(search.url);
    return hasMoved ? { ...search, url } : search;
  }

  #confirms({ answer, page }: Showable): boolean {
    const unconfirmed = this.#unconfirmed;
    if (!unconfirmed || !page) return false;
    return unconfirmed.body === answer.body || renewTokensIfSame(this.parts, parse(unconfirmed), page);
  }
}
