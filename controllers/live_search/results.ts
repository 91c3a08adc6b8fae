import { hasFocus, setAttribute } from "../shared/dom.js";
import { frameIn, renderFrame, renderStream } from "../turbo/frames.js";
import { morphAround } from "../turbo/morphing.js";
import type { Answer } from "../turbo/requests.js";
import type { Frame } from "../turbo/types.js";
import { Highlighter } from "./highlighter.js";
import type { Showable } from "./request.js";
import type { Search } from "./search.js";
import type { Widget } from "./widget.js";

/** On the outlet: the key of the search whose checked results are shown, or "". It survives in Turbo's snapshots. */
export const SHOWN = "data-live-search-shown";

/** What is in the frame, and which search it answers. */
export class Results {
  search?: Search;
  readonly #widget: Widget;
  readonly #highlighter = new Highlighter();
  /** The cached answer on show, until the server has confirmed or replaced it. */
  #unchecked?: Answer;

  constructor(widget: Widget) {
    this.#widget = widget;
    widget.on(document, "turbo:frame-render", ({ target }) => target === widget.frame && this.#decorate());
    widget.onEnd(() => this.#highlighter.mark());
  }

  get count(): number | null {
    const { frame } = this.#widget;
    const stated = (frame?.querySelector("[data-live-search-count]") ?? frame)?.getAttribute(
      "data-live-search-count",
    );
    if (stated && Number(stated) >= 0) return Number(stated);
    return frame && !frame.firstElementChild && !frame.textContent?.trim() ? 0 : null;
  }

  /** Whether the server's own answer to this search is shown, and nothing has put it in doubt since. */
  answers({ key }: Search): boolean {
    return this.#widget.outlet.getAttribute(SHOWN) === key;
  }

  doubt(): void {
    this.#widget.outlet.setAttribute(SHOWN, "");
  }

  /** Takes what the frame holds as the answer to this search. */
  accept(search: Search, unchecked?: Answer): void {
    this.search = search;
    this.#unchecked = unchecked;
    setAttribute(this.#widget.outlet, SHOWN, unchecked ? "" : search.key);
  }

  /** Calls `shown` unless the signal ends first, and tells it whether the page had to change. */
  show(
    search: Search,
    { answer, content }: Showable,
    cached: boolean,
    signal: AbortSignal,
    shown: (changed: boolean) => void,
  ): void {
    const { frame, input, values } = this.#widget;
    const done = (changed: boolean): void => {
      this.accept(search, cached ? answer : undefined);
      if (changed) this.mark();
      shown(changed);
    };

    if (!frame || !content) {
      renderStream(answer, signal, () => {
        this.#decorate();
        done(true);
      });
    } else if (this.#confirms(search, answer, content)) done(false);
    else {
      // Replacing a frame that holds the field would drop the focus and what was typed meanwhile.
      const morph =
        values.morphValue || frame.contains(input) ? () => morphAround(input, frame, content) : undefined;
      const focused = hasFocus(frame) ? document.activeElement : null;
      // Live ranges slow every change to the DOM.
      this.#highlighter.mark();
      renderFrame(frame, content, answer, morph, signal, () => {
        if (focused && !hasFocus(frame)) refocus(frame, focused);
        done(true);
      });
    }
  }

  /** Notes what a popup's frame holds before any search. In an attribute, so that it survives in snapshots. */
  keepIdleContent(): void {
    const { frame, input, isPopup } = this.#widget;
    if (frame && isPopup) frame.dataset.liveSearchIdle ??= input.defaultValue ? "" : frame.innerHTML;
  }

  showIdleContent(): void {
    const { frame } = this.#widget;
    if (frame) {
      frame.src = null;
      frame.innerHTML = frame.dataset.liveSearchIdle ?? "";
    }
    this.search = undefined;
    this.doubt();
    this.showEmptyState(false);
  }

  showEmptyState(shown: boolean): void {
    const emptyState = this.#widget.part("emptyState");
    emptyState?.classList.toggle("hidden", !shown);
    if (shown) emptyState?.removeAttribute("hidden");
  }

  mark(): void {
    const { frame, values } = this.#widget;
    this.#highlighter.mark(values.highlightValue ? frame : undefined, this.search?.query);
  }

  #decorate(): void {
    this.showEmptyState(this.count === 0);
  }

  // Only the frame counts: the page around it may differ by a token or a timestamp.
  #confirms({ url }: Search, answer: Answer, content: Element): boolean {
    const unchecked = this.#unchecked;
    if (!unchecked || this.search?.url !== url) return false;
    return unchecked.body === answer.body || content.isEqualNode(frameIn(unchecked, content.id) ?? null);
  }
}

// The element that had the focus is gone. Its successor takes it, or else the frame, so that Tab goes on from here.
function refocus(frame: Frame, gone: Element): void {
  const successor = [...frame.querySelectorAll<HTMLElement>(gone.localName)].find((element) =>
    gone.id ? element.id === gone.id : element.isEqualNode(gone),
  );
  if (!successor) frame.tabIndex = -1;
  (successor ?? frame).focus({ preventScroll: true });
}
