import { announce } from "../../../core/announcer.js";
import { delay } from "../../../core/timing.js";
import { liveRegion } from "../../../widget/live_region.js";
import type { PickerWidget } from "../../model/picker_widget.js";

// The count waits for a pause, because announcing it after every key would drown out the echo of the typed keys.
const PAUSE = 300;

/** Says what a search has found, once the typing has paused. */
export class Narrator {
  readonly #widget: PickerWidget;
  #lastKey = -Infinity;
  #subject = "";
  #cancel?: () => void;

  constructor(widget: PickerWidget) {
    this.#widget = widget;
    // This creates the live region early, because screen readers ignore a region that appears together with its text.
    this.#region();
  }

  keyed(): void {
    this.#lastKey = performance.now();
  }

  /** Announces the words, unless they were just announced for the same `subject`, such as the same query. */
  say(words: string, subject = ""): void {
    const widget = this.#widget;
    if (subject + words === this.#subject) return;
    this.#subject = subject + words;
    this.#cancel?.();
    const wait = words ? this.#lastKey + PAUSE - performance.now() : 0;
    if (wait > 0) this.#cancel = delay(wait, widget.signal, () => announce(this.#region(), words));
    else announce(this.#region(), words);
  }

  #region(): HTMLElement {
    const widget = this.#widget;
    const known = widget.part("status");
    if (known?.matches("[role],[aria-live]")) return known;
    const region = liveRegion(widget.root);
    if (!known) widget.made.add(region);
    return region;
  }
}
