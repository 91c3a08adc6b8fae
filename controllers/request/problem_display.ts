import { wordsIn } from "../core/announcer.js";
import type { LabelName } from "../core/default_labels.js";
import { hasFocus, setAttribute, show } from "../core/dom.js";
import { canRetry } from "./failure.js";
import type { State } from "./state.js";

type Part = "errorState" | "errorMessage" | "retryButton" | "reloadButton" | "message";

/** The widget whose hints and errors are shown. */
export interface ProblemHost {
  readonly input: HTMLInputElement;
  readonly limits: { minLength: number; maxLength: number };
  /** The attribute that marks the widget's targets. */
  readonly marker: string;
  part(name: Part): HTMLElement | undefined;
  label(name: LabelName, count?: number): string;
}

/** Shows why a search has no answer: a hint, or the error state with its buttons. */
export class ProblemDisplay {
  readonly #host: ProblemHost;
  readonly #makeMessage: (isNeeded: boolean) => HTMLElement | undefined;
  #state: State = { phase: "settled" };
  /** True from a retry until a search succeeds or the user types again. */
  #isRetrying = false;

  /** `makeMessage` creates the element for hints when the markup has none. */
  constructor(host: ProblemHost, makeMessage: (isNeeded: boolean) => HTMLElement | undefined) {
    this.#host = host;
    this.#makeMessage = makeMessage;
  }

  /** The problem in a few words, or "". */
  get text(): string {
    const host = this.#host;
    const { phase, failure } = this.#state;
    if (failure?.reason === "too-long") return host.label("tooLong", host.limits.maxLength);
    if (failure) return host.label(failure.label ?? "error");
    return phase === "too-short" ? host.label("tooShort", host.limits.minLength) : "";
  }

  /** Returns what to announce: the error state's text, which the app may have written, and how to recover. */
  spoken(howToRetry: string = this.#host.label("canRetry")): string {
    const host = this.#host;
    const reason = this.#state.failure?.reason;
    const errorState = host.part("errorState");
    if (!reason || reason === "too-long" || !errorState?.checkVisibility()) return this.text;
    const buttons = this.#buttons.filter((button) => !button.hidden);
    const words = buttons
      .reduce((text, button) => withoutLast(text, wordsIn(button)), wordsIn(errorState))
      .trim();
    const ways = buttons.map((button) =>
      button === host.part("retryButton") ? howToRetry : host.label("canReload"),
    );
    return [words || this.text, ...ways].map((sentence) => sentence.replace(/\.$/, "")).join(". ");
  }

  stateChanged(state: State): void {
    this.#state = state;
    this.#isRetrying &&= state.phase !== "waiting";
  }

  retrying(): void {
    this.#isRetrying = true;
  }

  /** A search has been answered. */
  succeeded(): void {
    this.#isRetrying = false;
  }

  /** Shows or hides the hint and the error state, and returns those that are visible. A `notice` replaces the hint. */
  render(notice: string): HTMLElement[] {
    const host = this.#host;
    const { failure } = this.#state;
    const { reason, label, status, destination } = failure ?? {};
    const errorState = host.part("errorState");
    const errorMessage = host.part("errorMessage");
    const problem = this.text;

    if (!reason && this.#buttons.some(hasFocus)) host.input.focus({ preventScroll: true });
    // An expired login that redirects to another origin looks like a network error, so a failed retry offers a reload.
    const mayBeLogin = reason === "network" && this.#isRetrying && navigator.onLine;
    this.#offerReload(mayBeLogin || (status === 401 && !destination));
    // An error state that has only the app's own words speaks of the results, so it cannot report a write.
    const isErrorShown = reason && (errorMessage || label !== "writeError");
    show(errorState, isErrorShown);
    show(host.part("retryButton"), canRetry(failure));
    errorState?.toggleAttribute("data-other-load", !!label);
    setAttribute(errorState, "data-reason", reason);
    if (reason && errorMessage) errorMessage.textContent = problem;

    const toldByErrorState = errorState && isErrorShown && (errorMessage || reason !== "too-long");
    const hint = notice || (toldByErrorState ? "" : problem);
    const message = host.part("message") ?? this.#makeMessage(!!hint);
    if (message) message.textContent = hint;
    show(message, hint);
    return [errorState, message].filter((element): element is HTMLElement => !!element && !element.hidden);
  }

  get #buttons(): HTMLElement[] {
    return (["retryButton", "reloadButton"] as const).flatMap((name) => this.#host.part(name) ?? []);
  }

  #offerReload(isOffered: boolean): void {
    const host = this.#host;
    const retryButton = host.part("retryButton");
    if (isOffered && retryButton && !host.part("reloadButton")) {
      const button = Object.assign(document.createElement("button"), {
        type: "button",
        className: retryButton.className,
        textContent: host.label("reload"),
      });
      button.setAttribute(host.marker, "reloadButton");
      retryButton.after(button);
    }
    show(host.part("reloadButton"), isOffered);
  }
}

function withoutLast(text: string, part: string): string {
  const at = text.lastIndexOf(part);
  return at < 0 ? text : text.slice(0, at) + text.slice(at + part.length);
}
