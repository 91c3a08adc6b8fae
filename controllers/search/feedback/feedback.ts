import { intact } from "../../core/forms.js";
import { ProblemDisplay } from "../../request/problem_display.js";
import { markFrameBusy, showLoading } from "../../request/progress.js";
import { isBusy, type State } from "../../request/state.js";
import { TURBO } from "../../turbo/events.js";
import { isUnloaded } from "../../turbo/frames.js";
import { afterMorph } from "../../turbo/morphing.js";
import type { Widget } from "../model/widget.js";
import { floatIfInRow } from "./floating.js";
import type { Narrator } from "./narrator.js";

/** Shows the state of the search: the spinner, a hint or an error. Only what has changed is drawn. */
export class Feedback {
  readonly #widget: Widget;
  readonly #narrator: Narrator;
  readonly #problems: ProblemDisplay;
  #state: State = { phase: "settled" };
  /** A message from voice search. It stays until the next search. */
  #notice = "";

  constructor(widget: Widget, narrator: Narrator) {
    this.#widget = widget;
    this.#narrator = narrator;
    this.#problems = new ProblemDisplay(widget, (isNeeded) => this.#madeMessage(isNeeded));
    afterMorph(widget, () => this.render());
    // Turbo marks the frame as busy too, and clears that when any one submission ends.
    widget.on(document, TURBO.submitEnded, () => queueMicrotask(() => this.#keepFrameBusy()));
    widget.onWidget("voice-search:error", ({ detail }) => this.#notify(detail.message));
    widget.onWidget("voice-search:start", () => this.#notify(""));
    // A snapshot keeps the busy attributes of a submission that was under way, and nothing else would clear them.
    if (widget.frame && !isUnloaded(widget.frame)) markFrameBusy(this.#widget, false);
    this.render();
  }

  stateChanged(state: State): void {
    const previous = this.#state;
    const hadProblem = this.#notice || this.#problems.text;
    this.#state = state;
    this.#problems.stateChanged(state);
    if (isBusy(state) !== isBusy(previous)) showLoading(this.#widget, isBusy(this.#state));
    if (previous.phase === "loading") markFrameBusy(this.#widget, false);
    this.#keepFrameBusy();
    if (hadProblem || this.#problems.text) this.#notify("");
    else if (isBusy(state)) this.#narrator.say("");
  }

  retrying(): void {
    this.#problems.retrying();
  }

  /** A search has been answered. */
  succeeded(): void {
    this.#problems.succeeded();
  }

  render(): void {
    showLoading(this.#widget, isBusy(this.#state));
    this.#renderProblem();
  }

  #notify(notice: string): void {
    this.#notice = notice;
    this.#renderProblem();
    this.#narrator.say(notice || this.#problems.spoken());
  }

  #keepFrameBusy(): void {
    if (this.#state.phase === "loading") markFrameBusy(this.#widget, true);
  }

  #renderProblem(): void {
    for (const shown of this.#problems.render(this.#notice)) floatIfInRow(shown, this.#widget.frame);
  }

  // Creates a message element when one is needed, because even a bare form has to say why it shows no results.
  #madeMessage(isNeeded: boolean): HTMLElement | undefined {
    const box = intact(this.#widget.box);
    const made = box.querySelector<HTMLElement>(':scope > [data-live-search-target="message"]');
    if (made || !isNeeded) return made ?? undefined;
    const message = box.appendChild(document.createElement("div"));
    message.dataset.liveSearchTarget = "message";
    return message;
  }
}
