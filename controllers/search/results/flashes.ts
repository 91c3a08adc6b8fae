import { wordsIn } from "../../core/announcer.js";
import { frameSelector } from "../../core/dom.js";
import { intact } from "../../core/forms.js";
import type { Search } from "../../request/search.js";
import type { Widget } from "../model/widget.js";
import type { Morpher } from "./morph.js";

const FLASH = "[id][data-live-search-flash]";

export function isFlash(element: Element): boolean {
  return intact(element).matches(FLASH);
}

/** The messages that the server sends once, with its answer to a write. They outlast the rerun of the search. */
export class Flashes {
  readonly #widget: Widget;
  readonly #morpher: Morpher;
  /** The key of the search whose reruns keep the current flash messages. */
  #heldFor?: string;

  constructor(widget: Widget, morpher: Morpher) {
    this.#widget = widget;
    this.#morpher = morpher;
  }

  areHeldFor({ key, source }: Search): boolean {
    if (key !== this.#heldFor || source !== "refresh") this.#heldFor = undefined;
    return this.#heldFor !== undefined;
  }

  /**
   * Shows an answer's flash messages. Returns their text, except for those that the page's own live regions announce.
   */
  take(page: ParentNode, { key }: Search, isFrameRendered: boolean): string {
    const { frame, frameId } = this.#widget;
    const words: string[] = [];
    for (const incoming of page.querySelectorAll<HTMLElement>(FLASH)) {
      const isInFrame = !!incoming.closest(frameSelector(frameId));
      const present = document.getElementById(incoming.id);
      const hasStayed = present && !(isInFrame && isFrameRendered);
      if (hasStayed) this.#fill(present, incoming);
      else if (isInFrame && !isFrameRendered) frame?.prepend(incoming.cloneNode(true));

      const flash = document.getElementById(incoming.id);
      const isSpoken = flash?.closest(hasStayed ? "[role=alert],[role=status],[aria-live]" : "[role=alert]");
      if (flash?.checkVisibility() && !isSpoken) words.push(wordsIn(flash));
      this.#heldFor = key;
    }
    return words.filter(Boolean).join(" ");
  }

  /**
   * A page refresh that has a message is the answer to a write. A refresh without one leaves the last message alone.
   */
  takeFromRefresh(body: Element, search: Search): string {
    const hasMessage = [...body.querySelectorAll(FLASH)].some((flash) => flash.textContent?.trim());
    return hasMessage ? this.take(body, search, false) : "";
  }

  /** Puts the frame's flashes into the content that is about to take its place. */
  carryInto(content: Element): void {
    for (const flash of this.#widget.frame?.querySelectorAll(FLASH) ?? []) {
      const incoming = content.querySelector(`#${CSS.escape(flash.id)}`);
      if (incoming) incoming.replaceWith(flash.cloneNode(true));
      else content.prepend(flash.cloneNode(true));
    }
  }

  // Replace all attributes and content, so that a dismissed message comes back and the same text is announced again.
  #fill(flash: Element, incoming: Element): void {
    this.#morpher.resetAttributes(flash, incoming);
    flash.replaceChildren(...incoming.cloneNode(true).childNodes);
  }
}
