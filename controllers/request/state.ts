import type { Failure } from "./failure.js";

/**
 * - `settled`: nothing is under way.
 * - `waiting`: for the typing to pause.
 * - `loading`: for the answer to the kit's own request.
 * - `following`: for a load of the frame that Turbo is making.
 * - `too-short` and `failed`: there is no answer, and the widget says why.
 */
export type State =
  | { phase: "settled" | "waiting" | "loading" | "following" | "too-short"; failure?: never }
  | { phase: "failed"; failure: Failure };

export function isBusy({ phase }: State): boolean {
  return phase === "loading" || phase === "following";
}
