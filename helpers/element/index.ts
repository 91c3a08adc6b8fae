import { defineElement } from "./live_search_element.js";

// A server has no registry, and a second copy of this file finds the name taken.
if (globalThis.customElements && !customElements.get("live-search")) defineElement();
