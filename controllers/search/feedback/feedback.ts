import { hasFocus } from "../../core/dom.js";
import { intact } from "../../core/forms.js";
import { ProblemDisplay } from "../../request/problem_display.js";
import { markFrameBusy, showLoading } from "../../request/progress.js";
import { isBusy, type State } from "../../request/state.js";
import { TURBO } from "../../turbo/events.js";
import { isUnloaded } from "../../turbo/frames.js";
import { afterMorph } from "../../turbo/morphing.js";
import type { Widget } from "../model/widget.js";
import { giveFocus } from "../results/focus.js";
import { floatIfInRow } from "./floating.js";
import type { Narrator } from "./narrator.js";
import { pinIfOutOfSight, unpin } from "./pinning.js";

/** Shows the state of the search: the spinner, a hint or an error. Only what has changed is drawn. */
export class Feedback {
  readonly #widget: Widget;
  readonly #narrator: Narrator;
  readonly #problems: ProblemDisplay;
  #state: State = { phase: "settled" };
  /** A message from voice search. It stays until the next search. */
  #notice = "";
  /** Puts a pinned error back in its place when the user scrolls to the field, which it could otherwise cover. */
  readonly #sightings = new IntersectionObserver(
    (changes) => changes.at(-1)?.isIntersecting && this.#renderProblem(),
  );

  constructor(widget: Widget, narrator: Narrator) {
    this.#widget = widget;
    this.#narrator = narrator;
    this.#problems = new ProblemDisplay(widget, (isNeeded) => this.#madeMessage(isNeeded));
    afterMorph(widget, () => this.render());
    // Turbo marks the frame as busy too, and clears that when any one submission ends.
    widget.on(document, TURBO.submitEnded, () => queueMicrotask(() => this.#keepFrameBusy()));
    widget.onWidget("voice-search:error", ({ detail }) => this.#notify(detail.message));
    widget.onWidget("voice-search:start", () => this.#notify(""));
    widget.on(document, "keydown", ({ key }) => key === "Escape" && this.#unpin());
    widget.onEnd(() => this.#sightings.disconnect());
    // A snapshot keeps the busy attributes of a submission that was under way, and nothing else would clear them.
    if (widget.frame && !isUnloaded(widget.frame)) markFrameBusy(this.#widget, false);
    this.render();
  }

  stateChanged(state: State): void {
    const previous = this.#state;
    const hadProblem = this.#notice || this.#problems.text;
    if (!state.failure) this.#returnFocus();
    if (state.failure) this.#sightings.observe(this.#widget.input);
    else if (previous.failure) this.#sightings.disconnect();
    this.#state = state;
    this.#problems.stateChanged(state);
    if (isBusy(state) !== isBusy(previous)) showLoading(this.#widget, isBusy(this.#state));
    if (previous.phase === "loading") markFrameBusy(this.#widget, false);
    this.#keepFrameBusy();
    // The failure of another load stays while a search goes through its phases, and is announced only once.
    if (state.failure && state.failure === previous.failure) return;
    if (hadProblem || this.#problems.text) this.#notify("");
    else if (isBusy(state)) this.#narrator.say("");
  }

  retrying(): void {
    this.#problems.retrying();
    this.#returnFocus();
  }

  /** A search has been answered, or rows have been added. */
  succeeded(): void {
    this.#problems.succeeded();
    // The control that a retry needs may have gone.
    if (this.#state.failure) this.#renderProblem();
  }

  render(): void {
    showLoading(this.#widget, isBusy(this.#state));
    this.#renderProblem();
  }

  #notify(notice: string): void {
    this.#notice = notice;
    this.#renderProblem();
    this.#narrator.sayProblem(notice || this.#problems.spoken(), !!this.#state.failure);
  }

  #keepFrameBusy(): void {
    if (this.#state.phase === "loading") markFrameBusy(this.#widget, true);
  }

  #renderProblem(): void {
    const { frame, input } = this.#widget;
    const { failure } = this.#state;
    this.#unpin();
    for (const shown of this.#problems.render(this.#notice)) {
      floatIfInRow(shown, frame);
      if (failure) pinIfOutOfSight(shown, failure.trigger?.find() ?? input);
    }
  }

  #unpin(): void {
    for (const part of ["errorState", "message"] as const) unpin(this.#widget.part(part));
  }

  // The retry button is about to disappear. In a list on the page, the focus goes back to where the load was started,
  // so that the user keeps their place. In a popup it belongs in the field.
  #returnFocus(): void {
    const widget = this.#widget;
    const { modalValue, dropdownValue } = widget.values;
    const control = this.#state.failure?.trigger?.find();
    if (control && !modalValue && !dropdownValue && widget.parts("retryButton").some(hasFocus))
      giveFocus(control);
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
