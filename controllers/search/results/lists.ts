import type { Search } from "../../request/search.js";
import type { Frame } from "../../turbo/types.js";
import { isSearchUrl } from "../form/search_form.js";
import type { ResultList } from "../model/surface.js";
import type { Widget } from "../model/widget.js";

/** Results that are part of the page. */
export class PageList implements ResultList {
  readonly regionScope = document;
  readonly #widget: Widget;

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  isListOfPage(url: string): boolean {
    return isSearchUrl(this.#widget, url);
  }

  countIn(frame: Frame, stated: number | null): number | null {
    return stated ?? (holds(frame, "*") ? null : 0);
  }

  // A further page of the same search stays where it is, as it does with Turbo alone.
  scrollersToReset(next: Search, previous?: Search): (Element | undefined)[] {
    return next.key === previous?.key ? [] : [this.#widget.frame];
  }
}

/** Results that float over an unrelated page, and leave that page's URL and regions alone. */
export class PopupList implements ResultList {
  readonly regionScope: Node;
  readonly #widget: Widget;

  constructor(widget: Widget) {
    this.#widget = widget;
    this.regionScope = widget.root;
  }

  isListOfPage(): boolean {
    return false;
  }

  // Count a list with no text or items as no results, because it would show as a blank box.
  countIn(frame: Frame, stated: number | null): number | null {
    return stated ?? (holds(frame, "a,img,input,turbo-frame,[role]:not([role=presentation])") ? null : 0);
  }

  scrollersToReset(next: Search, previous?: Search): (Element | undefined)[] {
    return next.url === previous?.url ? [] : [this.#widget.frame, this.#widget.part("resultsContainer")];
  }
}

function holds(frame: Frame, content: string): boolean {
  return !!(frame.querySelector(content) || frame.textContent?.trim());
}
