import { hasFocus, isComposing, isWithin, show } from "../../core/dom.js";
import { onEscape } from "../../core/escape.js";
import type { SearchSource } from "../../core/events.js";
import { controlsOf, nameOf } from "../../core/forms.js";
import { Linger } from "../../core/linger.js";
import { toQuery } from "../../core/text.js";
import { delay } from "../../core/timing.js";
import type { SearchSession } from "../../request/search_session.js";
import { afterMorph } from "../../turbo/morphing.js";
import type { Widget } from "../model/widget.js";

/** Turns changes to the form, made by the user or by the other controllers, into searches. */
export class Field {
  readonly #widget: Widget;
  readonly #session: SearchSession;
  readonly #linger: Linger;
  #hadText: boolean;
  /** Whether the field had a query when it was last drawn. Changing from one query to another needs no redraw. */
  #isDrawnForQuery = false;
  /** The element in which a key is being held down. */
  #keyed: EventTarget | null = null;

  constructor(widget: Widget, session: SearchSession) {
    const { root } = widget;
    this.#widget = widget;
    this.#session = session;
    this.#linger = new Linger(widget, () => this.#render());
    this.#hadText = !!widget.input.value;

    // Listen on the document, because the `form` attribute lets a control be anywhere on the page.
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
    onEscape(
      widget,
      "clear",
      (event) => this.#escaped(event),
      () => widget.input,
    );
    widget.on(root, "keydown", (event) => this.#pressed(event));
    widget.on(root, ["focusin", "focusout"], () => this.#render());
    afterMorph(widget, () => this.#render());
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
    if (!input.value) return;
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
    const isByKey =
      inputType || (control === this.#keyed && /date|time|month|week|number|range/.test(control.type));
    const query = control === input && event.type === "input" ? toQuery(input.value) : "";
    if (isComposing || event.type === "compositionend") this.#changed("composition", query);
    else if (/Paste|Drop/.test(inputType)) this.#changed("paste");
    else if (isByKey || control === input) this.#changed("input", query);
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

  // The IME has already handled this Enter, so stop the browser from also submitting the form.
  #pressed(event: KeyboardEvent): void {
    if (event.target === this.#widget.input && event.key === "Enter" && isComposing(event))
      event.preventDefault();
  }

  #escaped({ target }: KeyboardEvent): boolean {
    const { input } = this.#widget;
    if (target !== input || !input.value) return false;
    this.clear();
    return true;
  }

  #render(): void {
    const widget = this.#widget;
    const { input } = widget;
    if (!input) return;
    this.#isDrawnForQuery = !!input.value.trim();
    show(widget.part("clearButton"), input.value || this.#linger.isOn);
    show(widget.part("shortcutHint"), !input.value && !input.matches(":focus"));
    show(widget.part("modalEmptyState"), !this.#isDrawnForQuery);
  }
}
