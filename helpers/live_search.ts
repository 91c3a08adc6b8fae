import { controlNames } from "./control_names.js";
import { type Html, html } from "./html.js";
import type { LiveSearchOptions } from "./options.js";
import { plainForm } from "./parts/form.js";
import { widgetMarkup } from "./parts/widget.js";
import { pickMarkup } from "./pick_markup.js";
import { settingsFrom } from "./settings.js";

/** A GET form that searches into a `<turbo-frame>` as you type. Throws a `TypeError` for a wrong option. */
export function liveSearch(options: LiveSearchOptions): Html {
  const settings = settingsFrom(options);
  if (settings.pick) return pickMarkup(settings);
  settings.filterNames = controlNames(settings.filters);
  const fallback =
    settings.modal && (settings.url || settings.submitUrl)
      ? html`<noscript>${plainForm(settings)}</noscript>`
      : undefined;
  return widgetMarkup(settings, fallback);
}
