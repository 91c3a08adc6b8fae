import { Connection } from "../core/connection.js";
import type { Download } from "../core/download.js";
import { readBody, transfer, typeOf } from "../core/download.js";
import type { FetchResponse, RequestEvent, ResponseEvent } from "./events.js";
import { noteIgnoredRequest, turbo } from "./session.js";

export const STREAM_TYPE = "text/vnd.turbo-stream.html";

export interface Answer extends Download {
  /** What Turbo's events carry, once Turbo has seen the response. */
  fetchResponse?: FetchResponse;
}

export interface Terms {
  signal: AbortSignal;
  timeout?: number;
  /** In characters. */
  maxLength?: number;
  /** Whether Turbo may end the request too. */
  obeysTurbo?(): boolean;
  /** Called once the app's listeners have changed the request. Returns the options that it is sent with. */
  willSend?(url: string, headers: HeadersInit): RequestInit;
  /** Called once the request has been sent. Work that can wait goes here, so that it does not delay the request. */
  sent?(): void;
  /** The whole answer is there. Returns the response that Turbo gets. */
  arrived(answer: Answer): Response;
  /** Returns the error that Turbo gets. */
  failed(error: Error): unknown;
  /** Called if this version of Turbo made the request itself. Turbo will then render the answer too. */
  ignored(): void;
}

const relayed = new WeakSet<RequestEvent>();
let isAnyOfferTaken = false;

export function isRelayed(event: RequestEvent): boolean {
  return relayed.has(event);
}

export function isStream(response: Response): boolean {
  return typeOf(response).startsWith(STREAM_TYPE);
}

/** The one error that Turbo swallows. */
export function abortError(): DOMException {
  return new DOMException("", "AbortError");
}

async function readWhole(
  arriving: Promise<Response>,
  isShared: boolean,
  maxLength?: number,
): Promise<Answer> {
  const original = await arriving;
  const isMarkup = original.status !== 204 && typeOf(original).includes("html");
  if (!isMarkup || !original.body) return { response: original, body: "" };
  // Cloning splits the stream, which is slower than making a copy afterwards.
  const body = await readBody(isShared ? original.clone() : original, maxLength);
  return { response: isShared ? original : copyOf(original, body || null), body };
}

// The Response constructor cannot set `url`, `redirected` or `type`, so they are added here. They are enumerable like
// the originals, for code that copies or logs a response.
function copyOf(response: Response, body: string | null): Response {
  const { url, redirected, type } = response;
  const copy = new Response(body, response);
  const own = { url, redirected, type, clone: () => copyOf(copy, body) };
  for (const [name, value] of Object.entries(own))
    Object.defineProperty(copy, name, { value, enumerable: true });
  return copy;
}

/**
 * Makes the request that Turbo is about to make, and hands the response over only when its body is whole.
 * Turbo itself can no longer end a request once the headers are in, and has no time limit.
 */
export function relay(event: RequestEvent, terms: Terms): void {
  const { detail } = event;
  const prefetch = detail.fetchRequest;
  relayed.add(event);

  async function download(): Promise<Response> {
    const { url, fetchOptions } = detail;
    const byTurbo = new AbortController();
    const ends = AbortSignal.any([terms.signal, byTurbo.signal]);
    fetchOptions.signal?.addEventListener("abort", () => terms.obeysTurbo?.() === false || byTurbo.abort());
    if (fetchOptions.signal?.aborted) byTurbo.abort();

    try {
      const answer = await transfer(ends, terms.timeout ?? 0, (signal) => {
        const options = { ...fetchOptions, ...terms.willSend?.(String(url), fetchOptions.headers), signal };
        const arriving = prefetch?.response ?? turbo().fetch(String(url), options);
        terms.sent?.();
        return readWhole(arriving, !!prefetch, terms.maxLength);
      });
      ends.throwIfAborted();
      return terms.arrived(answer);
    } catch (error) {
      throw terms.failed(ends.aborted ? abortError() : (error as Error));
    }
  }

  const offer = watchOffer(event, terms);
  let response: Promise<Response> | undefined;
  // Turbo reads this after every listener has had its turn, so the headers that an app adds are sent.
  detail.fetchRequest = {
    get response() {
      isAnyOfferTaken = true;
      offer.abort("taken");
      response ??= download();
      return response;
    },
  };
}

// If a response arrives before Turbo has asked for the kit's response, this version of Turbo ignores `fetchRequest`.
function watchOffer({ target, detail }: RequestEvent, terms: Terms): Connection {
  const offer = new Connection(document.body);
  const answered = (event: ResponseEvent): void => {
    if (event.target !== target || isAnyOfferTaken) return;
    offer.abort("ignored");
    noteIgnoredRequest();
    terms.ignored();
  };
  if (!isAnyOfferTaken) offer.on(window, "turbo:before-fetch-response", answered, true);
  detail.fetchOptions.signal?.addEventListener("abort", () => offer.abort("cancelled"));
  return offer;
}

/**
 * Returns a copy of a stream response that the app can read but Turbo finds empty, because Turbo renders a stream even
 * if its event is prevented.
 */
export function hideStreamFromTurbo({ response, body }: Answer): Response {
  if (!isStream(response)) return response;
  const copy = copyOf(response, body || null);
  const connection = new Connection(document.body);
  const hide = (event: ResponseEvent): void => {
    const { fetchResponse } = event.detail;
    if (fetchResponse.response !== copy) return;
    connection.abort("done");
    // Turbo reads this when the event has bubbled up to the window.
    const isTurbosTurn = (): boolean =>
      event.currentTarget === window && event.eventPhase === Event.BUBBLING_PHASE;
    Object.defineProperty(fetchResponse, "responseHTML", {
      get: () => Promise.resolve(isTurbosTurn() ? "" : body),
    });
  };
  connection.on(window, "turbo:before-fetch-response", hide, true);
  return copy;
}

/**
 * Lets the app see Turbo's event for the answer, and then keeps Turbo from acting on it. Resolves when Turbo has ended
 * the submission. The result is true if the app prevented the event, which means that the app handles the answer
 * itself.
 */
export async function keepFromTurbo(answer: Answer, response: Response): Promise<boolean> {
  const connection = new Connection(document.body);
  let isClaimed = false;

  await new Promise((resolve) => {
    connection.onLast("turbo:before-fetch-response", (event) => {
      const { fetchResponse } = event.detail;
      if (fetchResponse.response !== response) return;
      answer.fetchResponse = fetchResponse;
      isClaimed = event.defaultPrevented && !isStream(response);
      event.preventDefault();
      connection.on(window, "turbo:submit-end", resolve, true);
    });
  });
  connection.abort("done");
  return isClaimed;
}
