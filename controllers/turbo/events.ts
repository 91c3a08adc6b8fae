import type { Connection } from "../core/connection.js";

/** The events that Turbo fires on the page, by what they mean. No other folder spells their names. */
export enum TURBO {
  linkClicked = "turbo:click",
  willRequest = "turbo:before-fetch-request",
  requestFailed = "turbo:fetch-request-error",
  responded = "turbo:before-fetch-response",
  submitStarted = "turbo:submit-start",
  submitEnded = "turbo:submit-end",
  willRenderStream = "turbo:before-stream-render",
  willRenderFrame = "turbo:before-frame-render",
  frameRendered = "turbo:frame-render",
  frameMissing = "turbo:frame-missing",
  visitStarted = "turbo:visit",
  willSnapshot = "turbo:before-cache",
  willRenderPage = "turbo:before-render",
  pageRendered = "turbo:render",
  visitEnded = "turbo:load",
  willReload = "turbo:reload",
  willMorph = "turbo:before-morph-element",
  morphed = "turbo:morph-element",
}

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

export type FrameMissingEvent = CustomEvent<{ response: Response; visit(target: Response | string): void }>;

export interface RenderDetail {
  newFrame: Element;
  render: RenderFrame;
}

export interface TurboEventMap {
  "turbo:click": Event;
  "turbo:fetch-request-error": CustomEvent<{ error: Error; request: object }>;
  "turbo:before-fetch-request": RequestEvent;
  "turbo:before-fetch-response": ResponseEvent;
  "turbo:before-stream-render": CustomEvent<{ render(stream: Element): unknown }>;
  "turbo:submit-start": CustomEvent<{ formSubmission: FormSubmission }>;
  "turbo:submit-end": CustomEvent<{ formSubmission: FormSubmission; success?: boolean }>;
  "turbo:before-frame-render": CustomEvent<RenderDetail>;
  "turbo:frame-render": CustomEvent<{ fetchResponse?: FetchResponse }>;
  "turbo:frame-missing": FrameMissingEvent;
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

declare module "../core/connection.js" {
  interface OtherEvents extends TurboEventMap {}
}

/** Calls back when a form is submitted with any method but GET. */
export function onWrite(connection: Connection, started: (form: EventTarget) => void): void {
  connection.on(document, TURBO.submitStarted, ({ target, detail }) => {
    if (target && !detail.formSubmission.isSafe) started(target);
  });
}
