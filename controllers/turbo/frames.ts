import { intact } from "../core/forms.js";
import type { Frame } from "./types.js";

/** The id of the frame that Turbo loads a link or form into. It is "" or "_top" if there is no such frame. */
export function frameIdOf(element: Element, submitter?: Element | null): string {
  const around = intact(element).closest("turbo-frame");
  const named =
    submitter?.getAttribute("data-turbo-frame") ||
    intact(element).getAttribute("data-turbo-frame") ||
    around?.getAttribute("target") ||
    "_self";
  if (named === "_parent") return around?.parentElement?.closest("turbo-frame")?.id ?? "";
  return named === "_self" ? (around?.id ?? "") : named;
}

/** Whether the frame's own load is due or under way. */
export function isUnloaded(frame: Frame): boolean {
  return frame.matches('[src]:not([src=""],[complete])');
}

/**
 * Sets the frame's `src` without starting a load, so that `reload()` works. It also forgets the frame's last
 * navigation, because a leftover `data-turbo-action` would make Turbo render a later answer as the whole page.
 */
export function settleFrame(frame: Frame, url: string | null): void {
  Object.assign(frame.delegate, { sourceURL: url, action: null, fetchResponseLoaded() {} });
  frame.toggleAttribute("complete", !!url);
  // A lazy frame that has never loaded would not follow links.
  if (frame.loading === "lazy") frame.loading = "eager";
}

/** After a failed load, leaves the frame's `src` pending, so that `reload()` and a snapshot ask for it again. */
export function leaveUnloaded(frame: Frame, url: string): void {
  settleFrame(frame, url);
  frame.removeAttribute("complete");
}

/** Whether Turbo writes history for the navigation that it is rendering. */
export function writesHistory(frame: Frame): boolean {
  return !!frame.delegate.action;
}

/** Keeps Turbo from logging and throwing an error that the widget shows. Its event still fires. */
export function muteError(error: unknown): void {
  const signal = AbortSignal.timeout(1000);
  const mute = (event: Event): void => {
    const { reason, detail } = event as PromiseRejectionEvent & CustomEvent;
    if ((reason ?? detail?.error) === error) event.preventDefault();
  };
  addEventListener("turbo:fetch-request-error", mute, { signal });
  addEventListener("unhandledrejection", mute, { signal });
}

/** Mutes the error of a frame's load, and ends that load. */
export function muteFailure(frame: Frame, error: unknown): void {
  muteError(error);
  // This call resolves the `frame.loaded` promise.
  frame.delegate.requestPreventedHandlingResponse();
}
