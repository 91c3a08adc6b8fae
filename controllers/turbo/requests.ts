import { turbo } from "./session.js";
import type { FetchResponse, RequestEvent, TurboEventMap } from "./types.js";

export const STREAM_TYPE = "text/vnd.turbo-stream.html";

/** A response with its whole body. */
export interface Answer {
  response: Response;
  body: string;
  /** What Turbo's events carry. */
  fetchResponse: FetchResponse;
  /** The app prevented `turbo:before-fetch-response`, so the answer is its own to handle. */
  claimedByApp: boolean;
}

type Download = Pick<Answer, "response" | "body">;

export function isStream(response: Response): boolean {
  return !!response.headers.get("Content-Type")?.startsWith(STREAM_TYPE);
}

/**
 * Performs a request that Turbo is about to make. Turbo still fires its request and form events, but it
 * never renders the answer, and any failure reaches it as an abort, the one error that it swallows.
 */
export async function takeOver({ detail }: RequestEvent, signal: AbortSignal): Promise<Answer> {
  const prefetched = detail.fetchRequest?.response;
  let answer!: Promise<Answer>;
  let begin!: () => void;

  const forTurbo = new Promise<Download>((resolve, reject) => {
    signal.onabort = reject;
    begin = () => {
      // In the HTTP cache, a frame-only answer could come back as the whole page.
      const options: RequestInit = { ...detail.fetchOptions, signal, cache: "no-store" };
      (prefetched ?? turbo().fetch(String(detail.url), options))
        .then(async (response) => resolve({ response, body: await response.text() }))
        .catch(reject);
    };
  }).then(
    (download) => {
      const copy = unreadCopy(download);
      answer = keepFromTurbo(copy, download);
      return copy;
    },
    () => {
      throw new DOMException("", "AbortError");
    },
  );

  // Turbo reads this after every listener has had its turn, so the headers that an app adds are sent.
  detail.fetchRequest = {
    get response() {
      begin();
      return forTurbo;
    },
  };

  await forTurbo;
  return answer;
}

// Turbo renders a stream whether or not its event is prevented, so it gets none of the body.
function unreadCopy({ response, body }: Download): Response {
  const copy = new Response((!isStream(response) && body) || null, response);
  return Object.defineProperties(copy, {
    url: { value: response.url },
    redirected: { value: response.redirected },
  });
}

function keepFromTurbo(copy: Response, download: Download): Promise<Answer> {
  return new Promise((resolve) => {
    addEventListener("turbo:before-fetch-response", function intercept(event: Event): void {
      const { fetchResponse } = (event as TurboEventMap["turbo:before-fetch-response"]).detail;
      if (fetchResponse.response !== copy) return;
      removeEventListener(event.type, intercept);
      resolve({ ...download, fetchResponse, claimedByApp: event.defaultPrevented && !isStream(copy) });
      event.preventDefault();
    });
  });
}
