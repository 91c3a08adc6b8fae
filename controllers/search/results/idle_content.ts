import type { Search } from "../../request/search.js";
import { isUnloaded, settleFrame } from "../../turbo/frames.js";
import type { Frame } from "../../turbo/types.js";
import type { IdleContent } from "../model/surface.js";
import type { Widget } from "../model/widget.js";
import { keepKeysInField } from "./focus.js";
import { ownSrcOf } from "./own_src.js";

const never = (): boolean => false;

/** Inline results have no idle content, because an empty query is a search like any other there. */
export const NO_IDLE_CONTENT: IdleContent = {
  answers: never,
  isNoSuggestion: never,
  isAllThatCame: never,
  nestedFrameLoaded: never,
  show: never,
  keep(): void {},
  loaded(): void {},
};

/** What a popup's frame held before any search. An attribute keeps it through Turbo's snapshots. */
export class PopupIdleContent implements IdleContent {
  readonly #widget: Widget;
  readonly #isOpen: () => boolean;

  constructor(widget: Widget, isOpen: () => boolean) {
    this.#widget = widget;
    this.#isOpen = isOpen;
  }

  // Suggestions are requested only while the popup is open. A page of a palette always asks for its empty query.
  answers({ query }: Search): boolean {
    const { values, pageUrl } = this.#widget;
    return !query && !pageUrl && !(values.suggestionsValue && this.#isOpen());
  }

  isNoSuggestion({ query }: Search, count: number | null): boolean {
    return !query && count === 0 && !this.#widget.pageUrl;
  }

  isAllThatCame(frame: Frame): boolean {
    return !frame.firstElementChild;
  }

  keep(frame: Frame): void {
    if (!isUnloaded(frame))
      frame.dataset.liveSearchIdle ??= this.#widget.query.defaultValue ? "" : frame.innerHTML;
  }

  loaded(frame: Frame): void {
    frame.dataset.liveSearchIdle = frame.innerHTML;
  }

  nestedFrameLoaded(frame: Frame, shown?: Search): boolean {
    const isShown = !this.#widget.values.suggestionsValue && !shown?.query && !this.#widget.pageUrl;
    if (isShown) this.loaded(frame);
    return isShown;
  }

  show(): boolean {
    const { frame, pageUrl } = this.#widget;
    if (!frame) return true;
    const content = pageUrl ? "" : frame.dataset.liveSearchIdle;
    const src = ownSrcOf(frame);
    const holder = Object.assign(document.createElement("div"), { innerHTML: content ?? "" });
    // Upgrade nested frames now. One that is upgraded only on the page forgets that it is complete, and loads again.
    customElements.upgrade(holder);
    frame.replaceChildren(...holder.childNodes);
    keepKeysInField();
    settleFrame(frame, (content !== undefined && src) || null);
    // A search interrupted the load of the frame's own `src`, so start that load again.
    if (content === undefined && src) frame.src = src;
    return true;
  }
}
