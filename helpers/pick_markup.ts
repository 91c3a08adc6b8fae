import { attributes } from "./attributes.js";
import { type Html, html, isHtml, raw } from "./html.js";
import { pageAttributes } from "./parts/root.js";
import { widgetMarkup } from "./parts/widget.js";
import { refuse } from "./rules.js";
import type { Settings } from "./settings.js";

/**
 * Inserts a picker right after the select in the app's markup. `id`, `class`, `data` and `attributes`
 * go on a wrapper around both.
 */
export function pickMarkup(settings: Settings): Html {
  const { pick, size } = settings;
  const markup = String(pick);
  const [end, another] = isHtml(pick) ? markup.matchAll(/<\/select\s*>/gi) : [];
  if (!end || another)
    refuse("liveSearch", "pick", "markup from html or raw that holds one <select>", markup);

  const at = end.index + end[0].length;
  const widget = widgetMarkup({ ...settings, id: undefined, class: undefined, data: {}, attributes: {} });
  const wrapper = attributes(pageAttributes({ "data-live-search-pick": size }, settings));
  return html`<div${wrapper}>${raw(markup.slice(0, at))}${widget}${raw(markup.slice(at))}</div>`;
}
