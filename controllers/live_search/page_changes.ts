import { pairField } from "../turbo/morphing.js";
import { currentVisit } from "../turbo/session.js";
import type { Widget } from "./widget.js";

interface Reactions {
  /** A visit to another URL has begun. */
  leave(): void;
  /** That visit is over and the widget is still here: it was morphed, is permanent, or the visit was a download. */
  arrive(): void;
  /** The page was refreshed by morphing. */
  refresh(): void;
}

// What the person or the kit set, and the server's copy of the page cannot know.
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
];

/** Tells leaving from refreshing, which Turbo announces alike, and keeps the widget's state through a morph. */
export function watchPageChanges(widget: Widget, reactions: Reactions): void {
  let leaving = false;
  let finishPageMorph: (() => void) | undefined;

  widget.on(document, "turbo:visit", ({ detail }) => {
    const visit = currentVisit();
    leaving = !!visit && (!visit.isPageRefresh || detail.url !== location.href);
    if (leaving) reactions.leave();
  });

  widget.on(document, ["turbo:load", "turbo:reload"], () => leaving && reactions.arrive());

  widget.on(document, "turbo:before-render", ({ detail }) => {
    if (detail.renderMethod === "morph")
      finishPageMorph = pairField(widget.input, document.body, detail.newBody);
  });

  widget.on(document, "turbo:render", () => {
    finishPageMorph?.();
    if (finishPageMorph && !leaving) reactions.refresh();
    finishPageMorph = undefined;
  });

  widget.on(document, "turbo:before-morph-element", (event) => {
    const target = event.target as HTMLElement;
    const { input, frame } = widget;
    // A frame that holds the server's own content gets the server's new content; one that was searched is searched again.
    const isSearchedFrame =
      finishPageMorph && target === frame && (frame.src !== null || input.value) && !frame.contains(input);
    const isKept = isSearchedFrame || target === input || target === widget.part("emptyState");
    const isTwin =
      event.detail.newElement?.getAttribute("data-live-search-target") ===
      target.getAttribute("data-live-search-target");
    if (isKept && isTwin && !leaving) event.preventDefault();
  });

  widget.on(document, "turbo:before-morph-attribute", (event) => {
    if (leaving || !LIVE_ATTRIBUTES.includes(event.detail.attributeName)) return;
    const target = event.target as HTMLElement & { form?: HTMLFormElement };
    const { form } = widget;
    const isPopup = widget.parts("dialog", "resultsContainer").includes(target);
    if (target === form || target.form === form || isPopup) event.preventDefault();
  });
}
