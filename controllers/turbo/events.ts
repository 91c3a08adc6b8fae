// The events that Turbo fires on the page, which any controller may hear.

export interface FetchResponse {
  response: Response;
  responseHTML: Promise<string | undefined>;
}

export type RenderFrame = (frame: HTMLElement, content: Element) => unknown;

export interface FormSubmission {
  isSafe: boolean;
  submitter?: HTMLElement;
  stop(): unknown;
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
  "turbo:click": Event;
  "turbo:fetch-request-error": CustomEvent<{ error: Error }>;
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
