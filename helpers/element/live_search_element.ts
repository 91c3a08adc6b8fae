import { expand } from "./expand.js";
import { expandIncoming } from "./incoming.js";

/** Defines `<live-search>`. The class is made here, because `HTMLElement` exists only in a browser. */
export function defineElement(): void {
  class LiveSearchElement extends HTMLElement {
    #complaint?: string;
    // `observedAttributes` would miss a misspelt name, and would report several changes one at a time.
    readonly #observer = new MutationObserver(() => this.#update());
    // A picker's select may come, go or be wrapped at any depth.
    readonly #deepObserver = new MutationObserver(() => this.hasAttribute("pick") && this.#update());

    constructor() {
      super();
      this.#observer.observe(this, { attributes: true, childList: true });
      this.#deepObserver.observe(this, { childList: true, subtree: true });
    }

    connectedCallback(): void {
      // A morph inserts an element first, and gives it its attributes afterwards.
      queueMicrotask(() => {
        this.#update();
        // Turbo gives the focus to the first element with `autofocus`, which is this one and not its field.
        if (document.activeElement === document.body) {
          this.querySelector<HTMLElement>("[autofocus]")?.focus();
        }
      });
    }

    #update(): void {
      const complaint = this.isConnected ? expand(this) : undefined;
      // The element's own changes are discarded, so that they do not cause another update.
      for (const observer of [this.#observer, this.#deepObserver]) observer.takeRecords();
      // While the page is loading, a picker's select may not have been parsed yet, so try again afterwards.
      if (complaint && document.readyState === "loading") {
        document.addEventListener("DOMContentLoaded", () => this.#update());
        return;
      }
      if (complaint && complaint !== this.#complaint) console.error(complaint, this);
      this.#complaint = complaint;
    }
  }

  customElements.define("live-search", LiveSearchElement);
  expandIncoming();
}
