import { attributes } from "../attributes.js";
import { type Html, html } from "../html.js";
import type { Settings } from "../settings.js";
import { form } from "./form.js";
import { dropdown, palette } from "./popups.js";
import { rootAttributes } from "./root.js";
import { emptyState, errorState, message, status } from "./states.js";

/** Renders the whole widget. `fallback` is for browsers without JavaScript, so only the server's helper passes one. */
export function widgetMarkup(settings: Settings, fallback?: Html): Html {
  const layout = settings.modal ? palette : settings.dropdown ? dropdown : inline;
  const tag = settings.pick ? "live-search-field" : "div";
  return html`<${tag}${attributes(rootAttributes(settings))}>${layout(settings)}${fallback}</${tag}>`;
}

function inline(settings: Settings): Html {
  return html`${form(settings)}${message}${errorState(settings)}${emptyState(settings)}${status}`;
}
