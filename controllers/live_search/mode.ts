import type { Frame } from "../turbo/types.js";
import type { Search } from "./search/search.js";

// What differs from one kind of widget to the next. `modes.ts` chooses the classes, and the core asks them.

/** Which form is sent, and which frame answers. */
export interface Source {
  readonly form: HTMLFormElement;
  readonly frame: Element | null;
  readonly frameId: string;
  /** Whether the markup has all that a search needs. */
  readonly isComplete: boolean;
  /** False for a list that is filtered on the page. */
  readonly hasServer: boolean;
  /** A list that is filtered on the page. */
  readonly ownList?: Element;
  /** Whether nothing needs to run until someone uses the widget. */
  readonly waitsForUse: boolean;
  /** What is to be searched for. */
  readonly text: string;
  /** Whether the clear button has nothing to take away. */
  readonly isBlank: boolean;
  /** Submits the form for a search that the session has started. */
  submit(): void;
  /** Submits it as Enter does. False if Enter in the field would not submit this form. */
  submitAsEnter(): boolean;
}

/** Where the results show, and how a person gets to them. */
export interface Surface {
  readonly list: ResultList;
  readonly idleContent: IdleContent;
  /** What must be in view for the shortcut to work. */
  readonly opener: Element;
  /** The page that Enter leads on to, or "". */
  readonly submitUrl: string;
  readonly escapeClears: boolean;
  /** The widget has connected, and field, URL and results agree. */
  arrived(): void;
  open(): void;
  close(): void;
  shortcutPressed(): void;
}

/** What the results are to the page around them. */
export interface ResultList {
  /** Where regions that name no frame are looked for. */
  readonly regionScope: Node;
  /** Whether the URL is that of a page whose own list this is. */
  isListOfPage(url: string): boolean;
  /** How many results the frame holds, given what the server has stated. */
  countIn(frame: Frame, stated: number | null): number | null;
  /** What goes back to its top when one search takes the place of another. */
  scrollersToReset(next: Search, previous?: Search): (Element | undefined)[];
}

/** What the frame holds while there is nothing to search for. */
export interface IdleContent {
  /** Whether it is the answer to this search, so that nothing is asked of the server. */
  answers(search: Search): boolean;
  /** Whether an answer with this count only means that the server has nothing to suggest. */
  isNoSuggestion(search: Search, count: number | null): boolean;
  /** Whether a frame that is new from the server holds this, and not the results of the field's text. */
  isAllThatCame(frame: Frame): boolean;
  /** Notes what the page came with. */
  keep(frame: Frame): void;
  /** The frame's own `src` has loaded. */
  loaded(frame: Frame): void;
  /** A frame inside the frame has loaded. True if that is part of the idle content. */
  nestedFrameLoaded(frame: Frame, shown?: Search): boolean;
  /** False if there is none, and the results stay. */
  show(): boolean;
}
