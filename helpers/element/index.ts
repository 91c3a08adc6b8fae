import { defineElement } from "./live_search_element.js";

// A server has no `customElements`, and another copy of this file may have defined the element already.
if (globalThis.customElements && !customElements.get("live-search")) defineElement();
