export type SearchSource =
  "input" | "composition" | "paste" | "submit" | "filter" | "clear" | "recent" | "voice" | "refresh";

export type SearchErrorReason =
  "network" | "timeout" | "status" | "missing-frame" | "too-long" | "too-large" | "unreadable";

type BareEvent = CustomEvent<Record<string, never>>;

/** Every event of the kit. Each bubbles from the element that carries its controller. */
export interface LiveSearchEventMap {
  /** Fires once per search, before anything is sent or shown. Cancelable. */
  "live-search:before-search": CustomEvent<{ query: string; source: SearchSource }>;
  /** The form was submitted. */
  "live-search:after-search": CustomEvent<{ query: string; source: SearchSource }>;
  /** Results were put on the page. */
  "live-search:results": CustomEvent<{ query: string; count: number | null; cached: boolean }>;
  /** `status` is null when no answer arrived. */
  "live-search:error": CustomEvent<{ query: string; reason: SearchErrorReason; status: number | null }>;
  "live-search:cleared": BareEvent;
  /**
   * `form` was filled with `params` from a history entry or a link, and `page` is the server's answer to that link. If
   * all three are missing, a picker has changed its own text.
   */
  "live-search:restored": CustomEvent<{ form?: HTMLFormElement; params?: URLSearchParams; page?: Document }>;
  /** `submitUrl` is the page that Enter goes to, if there is one. */
  "live-search:modal-opened": CustomEvent<{ submitUrl?: string }>;
  "live-search:modal-closed": BareEvent;
  /** `element` is the option's row. If `isNew` is set, the value is text that the user has added. `item` is the JSON item that the option came from. */
  "live-search-picker:picked": CustomEvent<{
    value: string;
    label: string;
    element: HTMLElement;
    isNew?: true;
    item?: unknown;
  }>;
  /**
   * Fires before each request of a picker that has a `url` and no frame. You can change `url` or add to `headers`.
   * Cancelable.
   */
  "live-search-picker:before-request": CustomEvent<{
    query: string;
    url: URL;
    headers: Record<string, string>;
  }>;
  /**
   * `count` items match. Cancel it to keep the count from being announced.
   * If they are only near matches, `nearMatches` is the note that says so.
   */
  "live-search-filter:filtered": CustomEvent<{ query: string; count: number; nearMatches?: string }>;
  "recent-searches:selected": CustomEvent<{ query: string }>;
  "recent-searches:cleared": BareEvent;
  "voice-search:start": BareEvent;
  /** The words heard so far. */
  "voice-search:interim": CustomEvent<{ transcript: string }>;
  "voice-search:result": CustomEvent<{ transcript: string }>;
  "voice-search:end": BareEvent;
  "voice-search:error": CustomEvent<{ error: string; message: string }>;
  /** `element` is null and `index` is -1 when the highlight is gone. */
  "css-highlight-nav:changed": CustomEvent<{ element: HTMLElement | null; index: number }>;
  /** Fires when the user chooses an item with Enter or a click. Cancelable. */
  "css-highlight-nav:selected": CustomEvent<{
    element: HTMLElement;
    index: number;
    originalEvent: KeyboardEvent | MouseEvent;
  }>;
}

declare global {
  interface GlobalEventHandlersEventMap extends LiveSearchEventMap {}
  interface ElementEventMap extends LiveSearchEventMap {}
}
