// Registers the kit with the Stimulus application of an app whose own scripts come from a bundler.
import type { Application } from "@hotwired/stimulus";
import { register as registerLazily } from "hotwire-live-search/lazy";

const page = window as { Stimulus?: Application };

// The app's bundle may come after this script.
if (!page.Stimulus && document.readyState !== "complete") {
  await new Promise((resolve) => {
    addEventListener("DOMContentLoaded", (event) => page.Stimulus && resolve(event));
    addEventListener("load", resolve);
  });
}
if (!page.Stimulus) throw new Error("live-search: set window.Stimulus to your Stimulus application.");

if (document.querySelector("script[data-live-search-kit][data-lazy=true]")) registerLazily(page.Stimulus);
else (await import("hotwire-live-search")).register(page.Stimulus);
