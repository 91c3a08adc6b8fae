import type { SearchErrorReason } from "../events.js";
import { hasFocus, setAttribute, show } from "../shared/dom.js";
import type { Widget } from "./widget.js";

export type State =
  | { phase: "settled" | "waiting" | "loading" | "too-short"; reason?: never }
  | { phase: "failed"; reason: SearchErrorReason };

/** Shows and speaks the state of the search. */
export class Feedback {
  readonly #widget: Widget;
  #state: State = { phase: "settled" };
  #notice = "";

  constructor(widget: Widget) {
    this.#widget = widget;
    widget.on(widget.root, ["focusin", "focusout"], () => this.renderField());
    widget.on(widget.root, "turbo:morph-element", ({ target }) => target === widget.root && this.render());
    widget.onKin("voice-search:error", ({ detail }) => this.#notify(detail.message));
    widget.onKin("voice-search:start", () => this.#notify(""));
    this.render();
  }

  get state(): State {
    return this.#state;
  }

  set state(state: State) {
    this.#state = state;
    this.#notify("");
  }

  announce(text: string): void {
    this.#ensure("status").textContent = text;
  }

  render(): void {
    const widget = this.#widget;
    const { phase, reason } = this.#state;
    const errorState = widget.part("errorState");
    const errorMessage = widget.part("errorMessage");
    const retryButton = widget.part("retryButton");
    const problem = this.#problem;
    const loading = phase === "loading";

    widget.root.toggleAttribute("data-loading", loading);
    setAttribute(widget.frame, "aria-busy", loading ? "true" : undefined);
    widget.frame?.toggleAttribute("busy", loading);
    show(widget.part("loadingIndicator"), loading);

    if (retryButton && !reason && hasFocus(retryButton)) widget.input.focus();
    show(errorState, reason);
    show(retryButton, reason && reason !== "too-long");
    setAttribute(errorState, "data-reason", reason);
    if (reason && errorMessage) errorMessage.textContent = problem;

    const toldByErrorState = errorState && reason && (errorMessage || reason !== "too-long");
    const hint = this.#notice || (toldByErrorState ? "" : problem);
    const message = hint ? this.#ensure("message") : widget.part("message");
    if (message) message.textContent = hint;
    show(message, hint);

    this.#ensure("status");
    this.renderField();
  }

  renderField(): void {
    const widget = this.#widget;
    const { input } = widget;
    if (!input) return;
    show(widget.part("clearButton"), input.value);
    show(widget.part("shortcutHint"), !input.value && !input.matches(":focus"));
    show(widget.part("modalEmptyState"), !input.value.trim());
  }

  get #problem(): string {
    const widget = this.#widget;
    const { phase, reason } = this.#state;
    if (phase === "too-short") return widget.label("tooShort", widget.values.minLengthValue);
    if (reason === "too-long") return widget.label("tooLong", widget.values.maxLengthValue);
    return reason ? widget.label("error") : "";
  }

  #notify(notice: string): void {
    this.#notice = notice;
    this.render();
    this.announce(notice || this.#problem);
  }

  // Even a bare form has to say why it shows no results, and it may have no stylesheet.
  #ensure(name: "status" | "message"): HTMLElement {
    const existing = this.#widget.part(name);
    const element = existing ?? document.createElement("div");
    if (name === "status" && !element.matches("[role],[aria-live]")) element.setAttribute("role", "status");
    if (existing) return existing;

    element.dataset.liveSearchTarget = name;
    if (name === "status")
      element.style.cssText = "position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";
    return this.#widget.form.appendChild(element);
  }
}
