import type { Search } from "../../request/search.js";
import type { Frame } from "../../turbo/types.js";

/** Where the results appear. */
export interface Surface {
  readonly list: ResultList;
  readonly idleContent: IdleContent;
  /** The URL of the page that Enter goes to, if there is one. */
  readonly submitUrl?: string;
}

/** A surface, and how the user gets to it. */
export interface OpenableSurface extends Surface {
  /** The element that must be visible for the shortcut to work. */
  readonly opener: Element;
  /** The widget has connected, and field, URL and results agree. */
  arrived(): void;
  open(): void;
  /** Makes the results visible if they are not. */
  reveal(): void;
  close(): void;
  shortcutPressed(): void;
}

/** How the results relate to the page around them. */
export interface ResultList {
  /** Where regions that name no frame are looked for. */
  readonly regionScope: Node;
  /** Whether the page at this URL has these results as its own list. */
  isListOfPage(url: string): boolean;
  /** How many results the frame holds, given what the server has stated. */
  countIn(frame: Frame, stated: number | null): number | null;
  /** The elements that scroll back to the top when one search replaces another. */
  scrollersToReset(next: Search, previous?: Search): (Element | undefined)[];
}

/** What the frame holds while there is nothing to search for. */
export interface IdleContent {
  /** Whether the idle content answers this search, so that no request is needed. */
  answers(search: Search): boolean;
  /** Whether an answer with this count only means that the server has nothing to suggest. */
  isNoSuggestion(search: Search, count: number | null): boolean;
  /** Whether a frame that is new from the server holds only idle content, and not the results for the field's text. */
  isAllThatCame(frame: Frame): boolean;
  /** Remembers the content that the frame came with. */
  keep(frame: Frame): void;
  /** The frame's own `src` has loaded. */
  loaded(frame: Frame): void;
  /** A frame inside the frame has loaded. True if that is part of the idle content. */
  nestedFrameLoaded(frame: Frame, shown?: Search): boolean;
  /** Shows the idle content. Returns false if there is none, in which case the results stay. */
  show(): boolean;
}
