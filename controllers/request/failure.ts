import { TOO_LARGE } from "../core/download.js";
import type { SearchErrorReason } from "../core/events.js";

/** The link, button or frame that started a load. */
export interface Trigger {
  /** Returns undefined once the page no longer has it. */
  find(): HTMLElement | undefined;
  /** Starts the load again. Returns false if the page no longer has the trigger. */
  use(): boolean;
}

export interface Failure {
  reason: SearchErrorReason;
  status: number | null;
  /** A page that the server wants seen, such as a login. */
  destination?: string;
  /** Says which kind of load failed, if it was not a search. */
  label?: "loadError" | "moreError" | "writeError";
  trigger?: Trigger;
  /** Repeats a failed load that was not a search. With `isSubmission`, it may go on to a login page. */
  retry?(isSubmission: boolean): void;
}

const REASONS: Record<string, SearchErrorReason> = { TimeoutError: "timeout", [TOO_LARGE]: "too-large" };

/** Turns the error of a request into a failure. Returns `undefined` if the request was only cancelled. */
export function failureFrom({ name }: Error): Failure | undefined {
  if (name !== "AbortError") return { reason: REASONS[name] ?? "network", status: null };
}

/** Says why an answer is not shown. `isPage` is true if the answer demands to be loaded as a whole page. */
export function refusalOf(
  { ok, status, redirected, url }: Response,
  isPage = false,
  reasonIfOk: SearchErrorReason = "missing-frame",
): Failure {
  const destination = isPage || status === 401 || (ok && redirected) ? url : undefined;
  return { reason: ok ? reasonIfOk : "status", status, destination };
}

/** Whether sending the same request again might help. */
export function canRetry(failure?: Failure): boolean {
  if (!failure || failure.reason === "too-long" || failure.reason === "too-large") return false;
  // A write is repeated only through its own form or link, so that it cannot reach another record.
  return failure.label !== "writeError" || !!failure.trigger?.find();
}
