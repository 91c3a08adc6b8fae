// Everything that the kit knows of Turbo's internals is in this folder. These are the parts that it touches.

export interface FetchResponse {
  response: Response;
}

export type RenderFrame = (frame: Frame, content: Element) => void;

export interface Frame extends HTMLElement {
  src: string | null;
  delegate: { sourceURL?: string };
}

export interface Visit {
  action: string;
  state: string;
  historyChanged: boolean;
  isPageRefresh: boolean;
  acceptsStreamResponse: boolean;
}

export interface TurboHistory {
  restorationIdentifier: string;
  currentIndex: number;
  onPopState(event: Event): void;
  push(url: URL): void;
  replace(url: URL, restorationIdentifier: string): void;
}

interface FrameRenderer {
  preservingPermanentElements(render: () => void): void;
  activateScriptElements(): void;
}

export interface Turbo {
  fetch(url: string, options: RequestInit): Promise<Response>;
  visit(url: string): void;
  renderStreamMessage(html: string): void;
  morphChildren(current: Element, next: Element, options: { ignoreActiveValue: boolean }): void;
  PageSnapshot: new (root: null, element: Element) => object;
  FrameRenderer: new (delegate: null, current: object, next: object) => FrameRenderer;
  navigator: { currentVisit?: Visit };
  session: { history?: TurboHistory; view: { lastRenderedLocation: URL } };
}

export type RequestEvent = CustomEvent<{
  url: URL;
  fetchOptions: RequestInit & { headers: Record<string, string> };
  fetchRequest?: { response: Promise<Response> };
}>;

export interface TurboEventMap {
  "turbo:before-fetch-request": RequestEvent;
  "turbo:before-fetch-response": CustomEvent<{ fetchResponse: FetchResponse }>;
  "turbo:before-stream-render": CustomEvent<{ render(stream: Element): unknown }>;
  "turbo:submit-start": CustomEvent<{ formSubmission: { isSafe: boolean } }>;
  "turbo:submit-end": CustomEvent<{ formSubmission: { isSafe: boolean } }>;
  "turbo:frame-render": Event;
  "turbo:visit": CustomEvent<{ url: string }>;
  "turbo:before-render": CustomEvent<{ newBody: Element; renderMethod: string }>;
  "turbo:render": CustomEvent<{ renderMethod: string }>;
  "turbo:load": Event;
  "turbo:reload": Event;
  "turbo:before-morph-element": CustomEvent<{ newElement?: Element }>;
  "turbo:before-morph-attribute": CustomEvent<{ attributeName: string }>;
  "turbo:morph-element": Event;
}
