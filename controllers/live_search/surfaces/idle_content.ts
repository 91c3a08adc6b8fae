import { isUnloaded, settleFrame } from "../../turbo/frames.js";
import type { Frame } from "../../turbo/types.js";
import type { IdleContent } from "../mode.js";
import { keepKeysInField } from "../results/focus.js";
import { ownSourceOf } from "../results/own_source.js";
import type { Search } from "../search/search.js";
import type { Widget } from "../widget.js";

const never = (): boolean => false;

/** On the page, an empty query is a search like any other. */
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

  // Suggestions are asked for only once someone is looking.
  answers({ query }: Search): boolean {
    return !query && !(this.#widget.values.suggestionsValue && this.#isOpen());
  }

  isNoSuggestion({ query }: Search, count: number | null): boolean {
    return !query && count === 0;
  }

  isAllThatCame(frame: Frame): boolean {
    return !frame.firstElementChild;
  }

  keep(frame: Frame): void {
    if (!isUnloaded(frame))
      frame.dataset.liveSearchIdle ??= this.#widget.input.defaultValue ? "" : frame.innerHTML;
  }

  loaded(frame: Frame): void {
    frame.dataset.liveSearchIdle = frame.innerHTML;
  }

  nestedFrameLoaded(frame: Frame, shown?: Search): boolean {
    const isOnShow = !this.#widget.values.suggestionsValue && !shown?.query;
    if (isOnShow) this.loaded(frame);
    return isOnShow;
  }

  show(): boolean {
    const { frame } = this.#widget;
    if (!frame) return true;
    const content = frame.dataset.liveSearchIdle;
    const source = ownSourceOf(frame);
    const holder = Object.assign(document.createElement("div"), { innerHTML: content ?? "" });
    // A frame in it that is upgraded only on the page forgets that it is complete, and loads again.
    customElements.upgrade(holder);
    frame.replaceChildren(...holder.childNodes);
    keepKeysInField();
    settleFrame(frame, (content !== undefined && source) || null);
    // A search came before that load had finished.
    if (content === undefined && source) frame.src = source;
    return true;
  }
}
