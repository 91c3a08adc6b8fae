// Everything that the kit knows of Turbo's internals is in this folder. These are the parts that it touches.

export interface Frame extends HTMLElement {
  src: string | null;
  loading: string;
  reload(): void;
  delegate: {
    sourceURL?: string | null;
    /** The `data-turbo-action` of the last navigation. */
    action: string | null;
    fetchResponseLoaded(): void;
    requestPreventedHandlingResponse(): void;
  };
}

export interface Visit {
  action: string;
  state: string;
  historyChanged: boolean;
  isPageRefresh: boolean;
  willRender: boolean;
  /** Set from the start of the visit if the visit comes from a form submission. */
  response?: object;
  redirectedToLocation?: URL;
  acceptsStreamResponse: boolean;
  location: URL;
  request?: object;
  /** Drops the render that is due at the next animation frame, such as a preview from the snapshot cache. */
  cancelRender(): void;
  /** Makes the browser load the page itself. */
  requestErrored(): void;
  /** Ends the visit where it is. */
  fail(): void;
}

export interface TurboHistory {
  location: URL;
  restorationIdentifier: string;
  currentIndex: number;
  onPopState(event: Event): void;
  push(url: URL): void;
  replace(url: URL, restorationIdentifier: string): void;
}

interface FrameRenderer {
  preservingPermanentElements(render: () => Promise<void>): Promise<void>;
  activateScriptElements(): void;
}

export interface Turbo {
  fetch(url: string, options: RequestInit): Promise<Response>;
  visit(url: string): void;
  renderStreamMessage(html: string): void;
  cache: { clear(): void };
  /** What Turbo does to the button of a form while it is submitted. */
  config?: {
    forms: { submitter: Record<"beforeSubmit" | "afterSubmit", (submitter: HTMLElement) => unknown> };
  };
  StreamActions: { update(this: object): void };
  PageSnapshot: new (root: null, element: Element) => object;
  FrameRenderer: new (delegate: null, current: object, next: object) => FrameRenderer;
  navigator: { currentVisit?: Visit };
  session: { adapter: object; history?: TurboHistory; view: { lastRenderedLocation: URL } };
}
