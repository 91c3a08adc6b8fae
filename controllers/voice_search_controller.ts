import { Controller } from "@hotwired/stimulus";
import { freeKey, isWithin, show } from "./core/dom.js";
import { onEscape } from "./core/escape.js";
import { languageFor } from "./core/page_labels.js";
import { TURBO } from "./turbo/events.js";
import { afterMorph } from "./turbo/morphing.js";
import { MARKUP_LABELS, messageFor } from "./voice/messages.js";
import { listen, recogniser } from "./voice/recognition.js";
import { tidyTranscript } from "./voice/transcript.js";
import { translateMarkup } from "./widget/markup_labels.js";
import { WidgetConnection } from "./widget/widget_connection.js";

/** Dictates a query through the Web Speech API. */
export class VoiceSearchController extends Controller<HTMLElement> {
  static override targets = ["button", "input"];
  static override values = { lang: String, labels: Object };

  declare readonly buttonTarget: HTMLButtonElement;
  declare readonly hasButtonTarget: boolean;
  declare readonly inputTargets: HTMLInputElement[];
  declare langValue: string;
  declare labelsValue: Record<string, string>;

  #connection?: WidgetConnection;
  /** This connection lasts as long as the microphone is in use. */
  #dictation?: WidgetConnection;
  #textBefore = "";

  override connect(): void {
    const { element } = this;
    const connection = new WidgetConnection(element);
    this.#connection = connection;

    connection.on(
      element,
      "click",
      (event) => isWithin(this.buttonTarget, event.target) && this.toggle(event),
    );
    connection.on(
      element,
      "mousedown",
      (event) => isWithin(this.buttonTarget, event.target) && event.preventDefault(),
    );
    afterMorph(connection, () => this.#render());
    translateMarkup(connection, MARKUP_LABELS, () => this.labelsValue);
    this.#render();
  }

  override disconnect(): void {
    this.#cancel();
    this.#connection?.abort();
  }

  /** Starts listening, or cancels. */
  toggle(event?: Event): void {
    // One click arrives twice if the button also names this action.
    if (event?.defaultPrevented) return;
    event?.preventDefault();
    if (this.#dictation) this.#cancel();
    else if (recogniser() && !this.buttonTarget.disabled) this.#start();
  }

  get #field(): HTMLInputElement | null {
    const scope = this.element.closest("form") ?? this.element;
    return (
      this.inputTargets[0] ?? scope.querySelector('input[type="search"],input[type="text"],input:not([type])')
    );
  }

  #start(): void {
    const dictation = new WidgetConnection(this.element);
    this.#dictation = dictation;
    this.#textBefore = this.#field?.value ?? "";

    dictation.on(window, ["pagehide", "visibilitychange"], () => this.#cancel(), true);
    dictation.on(
      document,
      TURBO.visitStarted,
      ({ detail }) => detail.url !== location.href && this.#cancel(),
    );
    dictation.on(window, "keydown", (event) => this.#pressed(event), true);
    onEscape(dictation, "dictation", () => this.#escaped());
    dictation.onWidget("live-search:modal-closed", () => this.#cancel());
    // The user has typed in the field, so stop listening and keep the field's text.
    dictation.on(document, "input", ({ target }) => target === this.#field && this.#end());
    dictation.onWidget(["live-search:cleared", "live-search:restored", "recent-searches:selected"], () =>
      this.#end(),
    );
    this.#render();

    listen(this.langValue || languageFor(this.element), dictation.signal, {
      started: () => dictation.emit("voice-search:start"),
      heard: (words) => {
        const transcript = words.trim();
        this.#write(transcript);
        dictation.emit("voice-search:interim", { transcript });
      },
      finished: (words, error) => this.#finish(tidyTranscript(words), error),
    });
  }

  #finish(transcript: string, error?: string): void {
    this.#write(transcript || this.#textBefore);
    if (transcript) this.#connection?.emit("voice-search:result", { transcript });
    // The error "aborted" means that the user cancelled through the browser's own controls, so it is not reported.
    if (error && error !== "aborted") {
      this.#connection?.emit("voice-search:error", {
        error,
        message: messageFor(error, this.element, this.labelsValue),
      });
    }
    this.#end();
  }

  #pressed(event: KeyboardEvent): void {
    if (freeKey(event) === "Enter" && event.target === this.#field) this.#end();
  }

  // Escape does not also clear the text that it has just restored, but it does close a palette.
  #escaped(): boolean {
    this.#cancel();
    return !this.buttonTarget.closest('[data-live-search-target~="dialog"]');
  }

  #cancel(): void {
    if (this.#dictation) this.#finish("");
  }

  #end(): void {
    if (!this.#dictation) return;
    this.#dictation.abort();
    this.#dictation = undefined;
    this.#render();
    this.#connection?.emit("voice-search:end");
  }

  #write(text: string): void {
    const field = this.#field;
    if (field && field.value !== text) field.value = text;
  }

  #render(): void {
    if (!this.hasButtonTarget) return;
    show(this.buttonTarget, recogniser());
    this.buttonTarget.setAttribute("aria-pressed", String(!!this.#dictation));
  }
}
