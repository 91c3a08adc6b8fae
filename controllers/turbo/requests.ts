import { Connection } from "../shared/connection.js";
import { turbo } from "./session.js";
import type { FetchResponse, RequestEvent } from "./types.js";

export const STREAM_TYPE = "text/vnd.turbo-stream.html";

export const TOO_LARGE = "QuotaExceededError";

/** A response with its whole body. */
export interface Answer {
  response: Response;
  body: string;
  /** What Turbo's events carry, once Turbo has seen the response. */
  fetchResponse?: FetchResponse;
}

export interface Terms {
  signal?: AbortSignal;
  timeout?: number;
  /** In characters. */
  maxLength?: number;
  /** Whether Turbo may end the request too. */
  obeysTurbo?(): boolean;
  /** The request has left. What can wait until then does not hold it up. */
  sent?(): void;
  /** The whole answer is there. Returns the response that Turbo gets. */
  arrived(answer: Answer): Response;
  /** Returns the error that Turbo gets. */
  failed(error: Error): unknown;
}

const relayed = new WeakSet<RequestEvent>();

export function isRelayed(event: RequestEvent): boolean {
  return relayed.has(event);
}

export function isStream(response: Response): boolean {
  return !!response.headers.get("Content-Type")?.startsWith(STREAM_TYPE);
}

/** The one error that Turbo swallows. */
export function abortError(): DOMException {
  return new DOMException("", "AbortError");
}

async function readWhole(
  arriving: Promise<Response>,
  isShared: boolean,
  maxLength = Infinity,
): Promise<Answer> {
  const original = await arriving;
  const isMarkup = original.headers.get("Content-Type")?.includes("html");
  // Cloning splits the stream, which is slower than making a copy afterwards.
  const reader = isMarkup ? (isShared ? original.clone() : original).body?.getReader() : undefined;
  if (!reader) return { response: original, body: "" };

  const decoder = new TextDecoder();
  let body = "";
  for (let chunk = await reader.read(); chunk.value; chunk = await reader.read()) {
    body += decoder.decode(chunk.value, { stream: true });
    if (body.length > maxLength) throw new DOMException("", TOO_LARGE);
  }
  body += decoder.decode();
  return { response: isShared ? original : copyOf(original, body || null), body };
}

function copyOf(response: Response, body: string | null): Response {
  return Object.defineProperties(new Response(body, response), {
    url: { value: response.url },
    redirected: { value: response.redirected },
  });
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
    const transfer = new AbortController();
    const { signal } = transfer;
    // An abort after the download would spoil the body for Turbo.
    let isOver = false;
    const end = (reason?: Error): unknown => isOver || transfer.abort(reason);
    const timer = terms.timeout && setTimeout(end, terms.timeout, new DOMException("", "TimeoutError"));
    const stop = (): unknown => end();
    terms.signal?.addEventListener("abort", stop);
    fetchOptions.signal?.addEventListener("abort", () => terms.obeysTurbo?.() === false || end());
    if (terms.signal?.aborted || fetchOptions.signal?.aborted) end();

    try {
      signal.throwIfAborted();
      // A prefetch does not know the signal, so the wait for it has to be ended apart.
      const answer = await new Promise<Answer>((resolve, reject) => {
        signal.addEventListener("abort", reject);
        const arriving = prefetch?.response ?? turbo().fetch(String(url), { ...fetchOptions, signal });
        terms.sent?.();
        readWhole(arriving, !!prefetch, terms.maxLength).then(resolve, reject);
      });
      signal.throwIfAborted();
      return terms.arrived(answer);
    } catch (error) {
      const reason = signal.reason ?? error;
      // The rest of an answer that is too large is not wanted.
      end();
      throw terms.failed(reason);
    } finally {
      isOver = true;
      clearTimeout(timer);
      // The signal may outlast many requests, and the listener holds the answer.
      terms.signal?.removeEventListener("abort", stop);
    }
  }

  // Turbo reads this after every listener has had its turn, so the headers that an app adds are sent.
  detail.fetchRequest = {
    get response() {
      return download();
    },
  };
}

/** Turbo renders a stream whether or not its event is prevented. This copy leaves it nothing to render. */
export function withoutStream({ response }: Answer): Response {
  return isStream(response) ? copyOf(response, null) : response;
}

/**
 * Lets the app see Turbo's event for the answer, and then keeps Turbo from acting on it. Resolves when Turbo has
 * ended the submission, with whether the app prevented the event, which makes the answer its own to handle.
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
