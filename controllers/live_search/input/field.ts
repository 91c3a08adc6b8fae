import type { SearchSource } from "../../events.js";
import { delay } from "../../shared/delay.js";
import { freeKey, hasFocus, isComposing, isWithin, show } from "../../shared/dom.js";
import { controlsOf, nameOf } from "../../shared/forms.js";
import { yieldEscape } from "../../shared/layers.js";
import { Linger } from "../../shared/linger.js";
import { toQuery } from "../../shared/text.js";
import type { SearchSession } from "../search/search_session.js";
import type { Widget } from "../widget.js";

/** Turns what happens to the form, by hand or through the other controllers, into searches. */
export class Field {
  readonly #widget: Widget;
  readonly #session: SearchSession;
  readonly #linger: Linger;
  #hadText: boolean;
  /** Whether the field had a query when it was last drawn. One query looks like another. */
  #isDrawnForQuery = false;
  /** Where a key is down. */
  #keyed: EventTarget | null = null;

  constructor(widget: Widget, session: SearchSession) {
    const { root } = widget;
    this.#widget = widget;
    this.#session = session;
    this.#linger = new Linger(widget, () => this.#render());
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
    widget.on(
      document,
      "reset",
      ({ target }) => target === widget.form && delay(0, widget.signal, () => this.#changed("filter")),
    );
    yieldEscape(widget, () => widget.input);
    widget.on(root, "keydown", (event) => this.#pressed(event));
    widget.on(root, ["focusin", "focusout"], () => this.#render());
    widget.on(root, "turbo:morph-element", ({ target }) => target === root && this.#render());
    widget.on(
      root,
      "mousedown",
      (event) => isWithin(widget.part("clearButton"), event.target) && event.preventDefault(),
    );
    widget.onClick("clearButton", () => this.clear());

    widget.onWidget("recent-searches:selected", ({ detail }) => this.#enter(detail.query, "recent"));
    widget.onWidget("voice-search:result", ({ detail }) => this.#enter(detail.transcript, "voice"));
    widget.onWidget("voice-search:interim", () => {
      session.stop();
      this.#render();
    });
    widget.onWidget("voice-search:end", () => this.#changed("input"));
    widget.onWidget("live-search:restored", () => {
      this.#hadText = !!widget.input.value;
      this.#render();
    });
    widget.onWidget("css-highlight-nav:selected", (event) => {
      const { element, originalEvent } = event.detail;
      if (originalEvent.type !== "keydown" || !isWithin(widget.frame, element) || !session.isOutdated) return;
      event.preventDefault();
      session.search("submit");
    });
    this.#render();
  }

  clear(): void {
    const widget = this.#widget;
    const { input } = widget;
    if (widget.parts("clearButton").some(hasFocus)) this.#linger.start();
    input.focus();
    if (widget.source.isBlank) return;
    this.#hadText = true;
    this.#enter("", "clear");
    this.#render();
  }

  #enter(text: string, source: SearchSource): void {
    if (this.#widget.isDisabled) return;
    this.#widget.input.value = text;
    this.#noteText();
    this.#session.search(source);
  }

  #edited(event: Event): void {
    const widget = this.#widget;
    const { form, input } = widget;
    const control = event.target as HTMLInputElement;
    if (!(control instanceof Element)) return;
    const isOtherQuery = !nameOf(control) && widget.isOfOtherWidget(control);
    if (!form || (control !== input && (isOtherQuery || !controlsOf(form).includes(control)))) return;

    const { inputType, isComposing } = event as InputEvent;
    // A date or a slider changes with each key, and its events have no input type to say so.
    const isTyped =
      inputType || (control === this.#keyed && /date|time|month|week|number|range/.test(control.type));
    const query = control === input && event.type === "input" ? toQuery(widget.source.text) : "";
    if (isComposing || event.type === "compositionend") this.#changed("composition", query);
    else if (/Paste|Drop/.test(inputType)) this.#changed("paste");
    else if (isTyped || control === input) this.#changed("input", query);
    else if (event.type === "change") this.#changed("filter");
  }

  #changed(source: SearchSource, typedQuery?: string): void {
    this.#noteText();
    this.#session.edit(source, typedQuery);
  }

  #noteText(): void {
    const hadText = this.#hadText;
    const { value } = this.#widget.input;
    this.#hadText = !!value;
    if (!this.#isDrawnForQuery || !value.trim()) this.#render();
    if (hadText && !this.#hadText) this.#widget.emit("live-search:cleared");
  }

  #pressed(event: KeyboardEvent): void {
    const widget = this.#widget;
    const { input } = widget;
    if (event.target === input) {
      // The IME has had the key already. This stops the browser from also submitting, clearing or closing.
      if (isComposing(event) && /Enter|Escape/.test(event.key)) event.preventDefault();
      if (freeKey(event) === "Escape" && input.value && widget.surface.escapeClears) {
        event.preventDefault();
        this.clear();
      }
    }
    // A modal around the widget would close too, as most take no notice of `preventDefault()`.
    if (event.key === "Escape" && event.defaultPrevented) event.stopPropagation();
  }

  #render(): void {
    const widget = this.#widget;
    const { input } = widget;
    if (!input) return;
    this.#isDrawnForQuery = !!widget.source.text.trim();
    show(widget.part("clearButton"), !widget.source.isBlank || this.#linger.isOn);
    show(widget.part("shortcutHint"), !input.value && !input.matches(":focus"));
    show(widget.part("modalEmptyState"), !this.#isDrawnForQuery);
  }
}
