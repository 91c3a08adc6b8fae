/** A response with its whole body. */
export interface Download {
  response: Response;
  body: string;
}

export const TOO_LARGE = "QuotaExceededError";

/**
 * Runs a transfer until `ends` aborts or `timeout` ms have passed. A timeout of 0 is no limit. The signal that `run` gets
 * never aborts after a success, because that would spoil a response whose body is still to be read.
 */
export async function transfer<T>(
  ends: AbortSignal,
  timeout: number,
  run: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const own = new AbortController();
  const { signal } = own;
  const end = (): void => own.abort();
  const timer = timeout && setTimeout(() => own.abort(new DOMException("", "TimeoutError")), timeout);
  ends.addEventListener("abort", end);
  if (ends.aborted) end();

  try {
    signal.throwIfAborted();
    // A prefetch was not started with this signal, so an abort has to end the wait for it separately.
    return await new Promise<T>((resolve, reject) => {
      signal.addEventListener("abort", reject);
      run(signal).then(resolve, reject);
    });
  } catch (error) {
    const reason = signal.reason ?? error;
    // Abort the transfer, so that the rest of an answer that is too large is not downloaded.
    end();
    throw reason;
  } finally {
    clearTimeout(timer);
    // Remove the listener, because it keeps the answer in memory and the signal may outlast many requests.
    ends.removeEventListener("abort", end);
  }
}

/** Reads a whole body in its own charset, and throws as soon as it has more characters than `maxLength`. */
export async function readBody(response: Response, maxLength = Infinity): Promise<string> {
  const reader = response.body?.getReader();
  const decoder = decoderFor(response);
  let body = "";
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    body += decoder.decode(chunk.value, { stream: true });
    if (body.length > maxLength) throw new DOMException("", TOO_LARGE);
  }
  return body + decoder.decode();
}

export function typeOf({ headers }: Response): string {
  return headers.get("Content-Type") ?? "";
}

function decoderFor(response: Response): TextDecoder {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(typeOf(response))?.[1]);
  } catch {
    // The browser does not know this charset.
    return new TextDecoder();
  }
}
