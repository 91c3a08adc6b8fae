import { setAttribute, show } from "../core/dom.js";
import { intact } from "../core/forms.js";

/** The widget whose progress is shown. */
interface ProgressHost {
  readonly root: Element;
  readonly frame?: Element;
  part(name: "loadingIndicator" | "emptyState"): HTMLElement | undefined;
}

export function showLoading(host: ProgressHost, isLoading: boolean): void {
  intact(host.root).toggleAttribute("data-loading", isLoading);
  show(host.part("loadingIndicator"), isLoading);
}

/** Marks the frame as Turbo does during its own loads. */
export function markFrameBusy({ frame }: ProgressHost, isBusy: boolean): void {
  setAttribute(frame, "aria-busy", isBusy ? "true" : undefined);
  frame?.toggleAttribute("busy", isBusy);
}

export function showEmptyState(host: ProgressHost, isEmpty: boolean): void {
  const emptyState = host.part("emptyState");
  emptyState?.classList.toggle("hidden", !isEmpty);
  if (isEmpty) emptyState?.removeAttribute("hidden");
}
