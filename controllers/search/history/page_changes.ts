import { frameSelector } from "../../core/dom.js";
import { intact } from "../../core/forms.js";
import type { Baseline } from "../../request/search.js";
import type { SearchSession } from "../../request/search_session.js";
import { onWrite, TURBO } from "../../turbo/events.js";
import { isUnloaded } from "../../turbo/frames.js";
import { keepAttributes } from "../../turbo/morphing.js";
import { currentVisit } from "../../turbo/session.js";
import type { Frame } from "../../turbo/types.js";
import { DEFAULTS } from "../form/form_filling.js";
import { isSearchUrl, OMITTED } from "../form/search_form.js";
import { isSameRequest } from "../model/urls.js";
import type { Widget } from "../model/widget.js";
import { pairField } from "../results/morph.js";
import { hasSearched, isOwnSrc } from "../results/own_src.js";
import { regionsOf } from "../results/regions.js";

interface Reactions {
  /** A visit to another URL has begun. */
  leave(): void;
  /** That visit is over and the widget is still here: it was morphed, is permanent, or the visit was a download. */
  arrive(): void;
  /** The page is about to be morphed into `body`, and the search's results will be left out of the morph. */
  spare(body: Element): void;
  /**
   * The page was refreshed by morphing. If `wasSearched`, the results were left out of the morph and are as old as
   * before. `answer` is the new page, if it answers the current search.
   */
  refresh(wasSearched: boolean, answer?: Document): void;
}

// The user or the kit sets these attributes, so the server's new copy of the page cannot know their values.
const LIVE_ATTRIBUTES = [
  "value",
  "checked",
  "selected",
  "open",
  "popover",
  "style",
  "hidden",
  "data-turbo",
  "data-scrollbar",
  "data-locks-body",
  DEFAULTS,
  OMITTED,
];

/**
 * Tells leaving the page from refreshing it, as Turbo fires the same events for both. Also keeps the widget's state
 * through a morph.
 */
export function watchPageChanges(widget: Widget, session: SearchSession, reactions: Reactions): void {
  let leaving = false;
  let finishPageMorph: (() => void) | undefined;
  let spared: Element[] = [];
  let wasSearched = false;
  let answer: Document | undefined;
  let baseline: Baseline | undefined;

  widget.on(document, TURBO.visitStarted, ({ detail }) => {
    const visit = currentVisit();
    // Such a visit only brings Turbo's history up to date, after a redirect or a frame's `data-turbo-action`.
    if (visit?.willRender === false) return;
    leaving = !!visit && (!visit.isPageRefresh || detail.url !== location.href);
    // A visit that already has a response comes from a form, and its baseline was taken when the form was submitted.
    if (!visit?.response) baseline = session.baseline();
    if (leaving) reactions.leave();
  });

  onWrite(widget, () => {
    // A write during a refresh may be newer than the page that is on its way.
    baseline = currentVisit() ? undefined : session.baseline();
  });

  widget.on(document, [TURBO.visitEnded, TURBO.willReload], () => leaving && reactions.arrive());

  widget.on(document, TURBO.willRenderPage, ({ detail }) => {
    if (detail.renderMethod !== "morph" || currentVisit()?.willRender === false) return;
    const { input, frame } = widget;
    finishPageMorph = pairField(widget, document.body, detail.newBody);
    // A frame that still holds the server's own content gets the new content. A frame that holds the results of a
    // search is left out of the morph, and updated afterwards.
    wasSearched = !!input.value || !frame || holdsSearch(widget, frame);
    spared =
      wasSearched && frame
        ? [frame, ...regionsOf(widget)].filter((part) => !intact(part).contains(input))
        : [];
    answer =
      spared[0] === frame && baseline?.holds() ? pageThatAnswers(widget, session, detail.newBody) : undefined;
    if (spared.length && !leaving) reactions.spare(detail.newBody);
  });

  widget.on(document, TURBO.pageRendered, () => {
    finishPageMorph?.();
    if (finishPageMorph && !leaving) reactions.refresh(wasSearched, baseline?.holds() ? answer : undefined);
    finishPageMorph = answer = baseline = undefined;
    spared = [];
  });

  widget.on(document, TURBO.willMorph, (event) => {
    const target = event.target as HTMLElement;
    const marker = `data-${widget.values.identifier}-target`;
    const isKept = spared.includes(target) || target === widget.input || target === widget.part("emptyState");
    const incoming = event.detail.newElement;
    if (
      isKept &&
      incoming &&
      intact(incoming).getAttribute(marker) === intact(target).getAttribute(marker) &&
      !leaving
    )
      event.preventDefault();
  });

  keepAttributes(widget, document, (target: HTMLElement & { form?: HTMLFormElement }, name) => {
    if (leaving || !LIVE_ATTRIBUTES.includes(name)) return false;
    const { form } = widget;
    const isLayer = widget.parts("dialog", "resultsContainer").includes(target);
    // A control inside a region takes the values that the server sends.
    const isControl = intact(target).form === form && !target.closest("[data-live-search-region]");
    return target === form || isControl || isLayer;
  });
}

// A link to something else, such as an edit form, also gives the frame a `src`, but that is no search.
function holdsSearch(widget: Widget, frame: Frame): boolean {
  const { src } = frame;
  if (!src || isOwnSrc(frame, src)) return false;
  return (
    hasSearched(frame) || (isUnloaded(frame) && isSearchUrl(widget, new URL(src, document.baseURI).href))
  );
}

/** Returns a copy of the refreshed page, if its URL is that of the current search and it contains the results. */
function pageThatAnswers(
  { frameId, surface }: Widget,
  { shown, state }: SearchSession,
  body: Element,
): Document | undefined {
  const { href } = location;
  const isSameSearch = shown && surface.list.isListOfPage(href) && isSameRequest(href, shown.url);
  const content = body.querySelector(`${frameSelector(frameId)}:not([src])`);
  if (!isSameSearch || state.phase !== "settled" || !content || currentVisit()?.redirectedToLocation) return;
  const page = document.implementation.createHTMLDocument("");
  // Copy the body, because the morph moves elements out of the original.
  page.body = body.cloneNode(true) as HTMLElement;
  return page;
}
