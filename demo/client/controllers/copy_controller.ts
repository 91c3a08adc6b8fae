import { Controller } from "@hotwired/stimulus";

export class CopyController extends Controller {
  static override targets = ["source", "button"];

  declare readonly sourceTarget: HTMLElement;
  declare readonly buttonTarget: HTMLElement;

  #timer?: number;

  override connect(): void {
    this.buttonTarget.ariaLive = null;
    this.buttonTarget.textContent = "Copy";
  }

  override disconnect(): void {
    clearTimeout(this.#timer);
  }

  async copy(): Promise<void> {
    // Only now: when a palette closes, a screen reader says every live region that has come back from being inert.
    this.buttonTarget.ariaLive = "polite";
    try {
      await navigator.clipboard.writeText(this.sourceTarget.textContent);
      this.#say("Copied");
    } catch {
      getSelection()?.selectAllChildren(this.sourceTarget);
      this.#say("Selected: copy it by hand");
    }
  }

  #say(text: string): void {
    this.buttonTarget.textContent = text;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.connect(), 2000);
  }
}
