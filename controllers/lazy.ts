import type { Application } from "@hotwired/stimulus";

const MARKUP = [
  "live-search",
  '[data-controller*="live-search"]',
  '[data-controller~="recent-searches"]',
  '[data-controller~="voice-search"]',
  '[data-controller~="css-highlight-nav"]',
].join();

/** Loads the kit and registers its controllers when a page first has its markup, now or later. */
export function register(application: Application): void {
  const observer = new MutationObserver(look);

  function look(): void {
    if (!document.querySelector(MARKUP)) return;
    observer.disconnect();
    void Promise.all([import("hotwire-live-search"), import("hotwire-live-search/element")]).then(([kit]) =>
      kit.register(application),
    );
  }

  observer.observe(document, { subtree: true, childList: true, attributeFilter: ["data-controller"] });
  look();
}
