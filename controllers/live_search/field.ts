import type { SearchSource } from "../events.js";
import { freeKey, isComposing, isWithin } from "../shared/dom.js";
import { delay } from "./delay.js";
import type { Feedback } from "./feedback.js";
import type { Searcher } from "./searcher.js";
import type { Widget } from "./widget.js";

/** Turns what happens to the form, by hand or through the other controllers, into searches. */
export class Field {
  readonly #widget: Widget;
  readonly #searcher: Searcher;
  readonly #feedback: Feedback;
  #hadText: boolean;
  /** Where a key is down. */
  #keyed: EventTarget | null = null;

  constructor(widget: Widget, searcher: Searcher, feedback: Feedback) {
    this.#widget = widget;
    this.#searcher = searcher;
    this.#feedback = feedback;
    this.#hadText = !!widget.input.value;

    // On the document, because the `form` attribute lets a control stand anywhere.
    widget.on(document, ["input", "change", "compositionend"], (event) => this.#edited(event), true);
    widget.on(
      document,
      ["keydown", "keyup", "pointerdown"],
      ({ type, target }) => {
        this.#keyed = type === "keydown" ? target : null;
      },
      true,
    );
    widget.on(widget.root, "reset", () => delay(0, widget.signal, () => this.#changed("filter")));
    widget.on(widget.root, "keydown", (event) => this.#pressed(event));
    widget.on(
      widget.root,
      "mousedown",
      (event) => isWithin(widget.part("clearButton"), event.target) && event.preventDefault(),
    );
    widget.onClick("clearButton", () => this.clear());

    widget.onKin("recent-searches:selected", ({ detail }) => this.#enter(detail.query, "recent"));
    widget.onKin("voice-search:result", ({ detail }) => this.#enter(detail.transcript, "voice"));
    widget.onKin("voice-search:interim", () => {
      searcher.stop();
      feedback.renderField();
    });
    widget.onKin("voice-search:end", () => this.#changed("input"));
    widget.onKin("live-search:restored", () => {
      this.#hadText = !!widget.input.value;
      feedback.renderField();
    });
    widget.onKin("css-highlight-nav:selected", (event) => {
      const { element, originalEvent } = event.detail;
      if (originalEvent.type !== "keydown" || !isWithin(widget.frame, element) || !searcher.isOutdated)
        return;
      event.preventDefault();
      searcher.search("submit");
    });
  }

  clear(): void {
    const { input } = this.#widget;
    this.#hadText = !!input.value;
    input.focus();
    if (input.value) this.#enter("", "clear");
  }

  #enter(text: string, source: SearchSource): void {
    if (this.#widget.isDisabled) return;
    this.#widget.input.value = text;
    this.#noteText();
    this.#searcher.search(source);
  }

  #edited(event: Event): void {
    const { form, input } = this.#widget;
    const control = event.target as HTMLInputElement;
    if (!form || control.form !== form) return;

    const { inputType, isComposing } = event as InputEvent;
    // A date or a slider changes with each key, and its events have no input type to say so.
    const isTyped =
      inputType || (control === this.#keyed && /date|time|month|week|number|range/.test(control.type));
    if (isComposing || event.type === "compositionend") this.#changed("composition");
    else if (/Paste|Drop/.test(inputType)) this.#changed("paste");
    else if (isTyped || control === input) this.#changed("input");
    else if (event.type === "change") this.#changed("filter");
  }

  #changed(source: SearchSource): void {
    this.#noteText();
    this.#searcher.edit(source);
  }

  #noteText(): void {
    const hadText = this.#hadText;
    this.#hadText = !!this.#widget.input.value;
    this.#feedback.renderField();
    if (hadText && !this.#hadText) this.#widget.emit("live-search:cleared");
  }

  #pressed(event: KeyboardEvent): void {
    const { input } = this.#widget;
    if (event.target !== input) return;

    // The IME has had the key already. This stops the browser from also submitting, clearing or closing.
    if (isComposing(event) && /Enter|Escape/.test(event.key)) event.preventDefault();
    if (freeKey(event) === "Escape" && input.value) {
      event.preventDefault();
      this.clear();
    }
  }
}
