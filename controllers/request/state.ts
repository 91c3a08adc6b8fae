import type { Failure } from "./failure.js";

/**
 * - `settled`: nothing is under way.
 * - `waiting`: for the typing to pause.
 * - `loading`: for the answer to the kit's own request.
 * - `following`: for a load of the frame that Turbo is making.
 * - `too-short` and `failed`: there is no answer, and the widget says why.
 */
export interface State {
  phase: "settled" | "waiting" | "loading" | "following" | "too-short" | "failed";
  /** The failure to show. It is the search's own in the `failed` phase, unless a load beside the search has failed. */
  failure?: Failure;
}

export function isBusy({ phase }: State): boolean {
  return phase === "loading" || phase === "following";
}
