import type { Failure } from "./state.js";

/** A longer response is refused, because parsing it would freeze the page and an endless one would fill the memory. */
export const MAX_ANSWER_LENGTH = 10_000_000;

const TOO_LARGE = "QuotaExceededError";
const REASONS: Record<string, Failure["reason"]> = { TimeoutError: "timeout", [TOO_LARGE]: "too-large" };

/** Reads a whole body as text, and throws as soon as it has more characters than `maxLength`. */
export async function readBody(response: Response, maxLength: number): Promise<string> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let body = "";
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    body += decoder.decode(chunk.value, { stream: true });
    if (body.length > maxLength) throw new DOMException("", TOO_LARGE);
  }
  return body + decoder.decode();
}

/** Turns the error of a request into a failure. Returns `undefined` if the request was only cancelled. */
export function failureFrom({ name }: Error): Failure | undefined {
  if (name !== "AbortError") return { reason: REASONS[name] ?? "network", status: null };
}
