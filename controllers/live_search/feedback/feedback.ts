import { wordsIn } from "../../shared/announcer.js";
import { hasFocus, setAttribute, show } from "../../shared/dom.js";
import { intact } from "../../shared/forms.js";
import { isUnloaded } from "../../turbo/frames.js";
import type { State } from "../search/search.js";
import type { Widget } from "../widget.js";
import { floatIfInRow } from "./floating.js";
import type { Narrator } from "./narrator.js";

/** Shows the state of the search: the spinner, a hint or an error. Only what has changed is drawn. */
export class Feedback {
  readonly #widget: Widget;
  readonly #narrator: Narrator;
  #state: State = { phase: "settled" };
  /** From voice search. It stays until the next search. */
  #notice = "";
  /** From a retry until its outcome gives way to something else. */
  #isRetrying = false;

  constructor(widget: Widget, narrator: Narrator) {
    this.#widget = widget;
    this.#narrator = narrator;
    widget.on(widget.root, "turbo:morph-element", ({ target }) => target === widget.root && this.render());
    // Turbo marks the frame as busy too, and clears that when any one submission ends.
    widget.on(document, "turbo:submit-end", () => queueMicrotask(() => this.#keepFrameBusy()));
    widget.onWidget("voice-search:error", ({ detail }) => this.#notify(detail.message));
    widget.onWidget("voice-search:start", () => this.#notify(""));
    // A snapshot keeps the mark of a submission that was under way, and nothing else would clear it.
    if (widget.frame && !isUnloaded(widget.frame)) this.#markFrame(false);
    this.render();
  }

  stateChanged(state: State): void {
    const previous = this.#state;
    const hadProblem = this.#notice || this.#problem;
    this.#state = state;
    this.#isRetrying &&= state.phase !== "waiting";
    if (isBusy(state) !== isBusy(previous)) this.#renderLoading();
    if (previous.phase === "loading") this.#markFrame(false);
    this.#keepFrameBusy();
    if (hadProblem || this.#problem) this.#notify("");
    else if (isBusy(state)) this.#narrator.say("");
  }

  retrying(): void {
    this.#isRetrying = true;
  }

  /** A search has been answered. */
  succeeded(): void {
    this.#isRetrying = false;
  }

  render(): void {
    this.#renderLoading();
    this.#renderProblem();
  }

  get #problem(): string {
    const widget = this.#widget;
    const { phase, failure } = this.#state;
    if (phase === "too-short") return widget.label("tooShort", widget.values.minLengthValue);
    if (failure?.reason === "too-long") return widget.label("tooLong", widget.values.maxLengthValue);
    return failure ? widget.label("error") : "";
  }

  #notify(notice: string): void {
    this.#notice = notice;
    this.#renderProblem();
    this.#narrator.say(notice || this.#spokenProblem);
  }

  /** The error state's own words, which may be the app's, and what can be done about it. */
  get #spokenProblem(): string {
    const widget = this.#widget;
    const reason = this.#state.failure?.reason;
    const errorState = widget.part("errorState");
    if (!reason || reason === "too-long" || !errorState?.checkVisibility()) return this.#problem;
    const buttons = widget.parts("retryButton", "reloadButton").filter((button) => !button.hidden);
    const words = buttons
      .reduce((text, button) => withoutLast(text, wordsIn(button)), wordsIn(errorState))
      .trim();
    const ways = buttons.map((button) =>
      widget.label(button === widget.part("retryButton") ? "canRetry" : "canReload"),
    );
    return [words || this.#problem, ...ways].map((sentence) => sentence.replace(/\.$/, "")).join(". ");
  }

  #renderLoading(): void {
    intact(this.#widget.root).toggleAttribute("data-loading", isBusy(this.#state));
    show(this.#widget.part("loadingIndicator"), isBusy(this.#state));
  }

  #keepFrameBusy(): void {
    if (this.#state.phase === "loading") this.#markFrame(true);
  }

  #markFrame(busy: boolean): void {
    const { frame } = this.#widget;
    setAttribute(frame, "aria-busy", busy ? "true" : undefined);
    frame?.toggleAttribute("busy", busy);
  }

  #renderProblem(): void {
    const widget = this.#widget;
    const reason = this.#state.failure?.reason;
    const errorState = widget.part("errorState");
    const errorMessage = widget.part("errorMessage");
    const retryButton = widget.part("retryButton");
    const problem = this.#problem;

    if (!reason && widget.parts("retryButton", "reloadButton").some(hasFocus)) widget.input.focus();
    if (reason) floatIfInRow(errorState, widget.frame);
    // As when a login has run out, and the server redirects to another origin. No fetch can follow that.
    this.#offerReload(reason === "network" && this.#isRetrying && navigator.onLine);
    show(errorState, reason);
    show(retryButton, reason && reason !== "too-long");
    setAttribute(errorState, "data-reason", reason);
    if (reason && errorMessage) errorMessage.textContent = problem;

    const toldByErrorState = errorState && reason && (errorMessage || reason !== "too-long");
    const hint = this.#notice || (toldByErrorState ? "" : problem);
    const message = widget.part("message") ?? this.#madeMessage(!!hint);
    if (message) message.textContent = hint;
    if (hint) floatIfInRow(message, widget.frame);
    show(message, hint);
  }

  #offerReload(isOffered: boolean): void {
    const widget = this.#widget;
    const retryButton = widget.part("retryButton");
    if (isOffered && retryButton && !widget.part("reloadButton")) {
      const button = Object.assign(document.createElement("button"), {
        type: "button",
        className: retryButton.className,
        textContent: widget.label("reload"),
      });
      button.setAttribute(`data-${widget.values.identifier}-target`, "reloadButton");
      retryButton.after(button);
    }
    show(widget.part("reloadButton"), isOffered);
  }

  // Even a bare form has to say why it shows no results.
  #madeMessage(isNeeded: boolean): HTMLElement | undefined {
    const box = intact(this.#widget.box);
    const made = box.querySelector<HTMLElement>(':scope > [data-live-search-target="message"]');
    if (made || !isNeeded) return made ?? undefined;
    const message = box.appendChild(document.createElement("div"));
    message.dataset.liveSearchTarget = "message";
    return message;
  }
}

function isBusy({ phase }: State): boolean {
  return phase === "loading" || phase === "following";
}

function withoutLast(text: string, part: string): string {
  const at = text.lastIndexOf(part);
  return at < 0 ? text : text.slice(0, at) + text.slice(at + part.length);
}
