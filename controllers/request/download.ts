import { TOO_LARGE } from "../core/download.js";
import type { Failure } from "./state.js";

/** A longer response is refused, because parsing it would freeze the page and an endless one would fill the memory. */
export const MAX_ANSWER_LENGTH = 10_000_000;

const REASONS: Record<string, Failure["reason"]> = { TimeoutError: "timeout", [TOO_LARGE]: "too-large" };

/** Turns the error of a request into a failure. Returns `undefined` if the request was only cancelled. */
export function failureFrom({ name }: Error): Failure | undefined {
  if (name !== "AbortError") return { reason: REASONS[name] ?? "network", status: null };
}
