// Everything that the kit knows of Turbo's internals is in this folder. These are the parts that it touches.

export interface FetchResponse {
  response: Response;
}

export type RenderFrame = (frame: Frame, content: Element) => unknown;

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

export interface FormSubmission {
  isSafe: boolean;
  submitter?: HTMLElement;
  stop(): unknown;
}

export interface Visit {
  action: string;
  state: string;
  historyChanged: boolean;
  isPageRefresh: boolean;
  willRender: boolean;
  /** There from the start if a form's submission has brought it. */
  response?: object;
  redirectedToLocation?: URL;
  acceptsStreamResponse: boolean;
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
  StreamActions: { update(this: object): void };
  PageSnapshot: new (root: null, element: Element) => object;
  FrameRenderer: new (delegate: null, current: object, next: object) => FrameRenderer;
  navigator: { currentVisit?: Visit };
  session: { adapter: object; history?: TurboHistory; view: { lastRenderedLocation: URL } };
}

export type RequestEvent = CustomEvent<{
  url: URL;
  fetchOptions: RequestInit & { headers: Record<string, string>; signal: AbortSignal };
  fetchRequest?: { response: Promise<Response> };
}>;

export type ResponseEvent = CustomEvent<{ fetchResponse: FetchResponse }>;

export interface RenderDetail {
  newFrame: Element;
  render: RenderFrame;
}

export interface TurboEventMap {
  "turbo:before-fetch-request": RequestEvent;
  "turbo:before-fetch-response": ResponseEvent;
  "turbo:before-stream-render": CustomEvent<{ render(stream: Element): unknown }>;
  "turbo:submit-start": CustomEvent<{ formSubmission: FormSubmission }>;
  "turbo:submit-end": CustomEvent<{ formSubmission: FormSubmission; success?: boolean }>;
  "turbo:before-frame-render": CustomEvent<RenderDetail>;
  "turbo:frame-render": CustomEvent<{ fetchResponse?: FetchResponse }>;
  "turbo:frame-missing": CustomEvent<{ response: Response; visit(target: Response | string): void }>;
  "turbo:visit": CustomEvent<{ url: string }>;
  "turbo:before-render": CustomEvent<{ newBody: Element; renderMethod: string }>;
  "turbo:render": CustomEvent<{ renderMethod: string }>;
  "turbo:before-cache": Event;
  "turbo:load": Event;
  "turbo:reload": Event;
  "turbo:before-morph-element": CustomEvent<{ newElement?: Element }>;
  "turbo:before-morph-attribute": CustomEvent<{ attributeName: string }>;
  "turbo:morph-element": Event;
}
