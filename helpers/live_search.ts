import { attributes } from "./attributes.js";
import { type Html, html } from "./html.js";
import type { LiveSearchOptions } from "./options.js";
import { form } from "./parts/form.js";
import { dropdown, palette } from "./parts/popups.js";
import { rootAttributes } from "./parts/root.js";
import { emptyState, errorState, message, status } from "./parts/states.js";
import { type Settings, settingsFrom } from "./settings.js";

/** A GET form that searches into a `<turbo-frame>` as you type. Throws a `TypeError` for a wrong option. */
export function liveSearch(options: LiveSearchOptions): Html {
  const settings = settingsFrom(options);
  const layout = settings.modal ? palette : settings.dropdown ? dropdown : inline;
  return html`<div${attributes(rootAttributes(settings))}>${layout(settings)}</div>`;
}

function inline(settings: Settings): Html {
  return html`${form(settings)}${message}${errorState(settings)}${emptyState(settings)}${status}`;
}
