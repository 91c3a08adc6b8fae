import { html, raw } from "hotwire-live-search/helpers";

const isMarkup = (value) => value?.isEscaped === true;
const dashed = (name) => name.replace(/[A-Z]/g, "-$&").toLowerCase();

/** For a setup's `head`. The site must serve the file: see `serveElement`. */
export const ELEMENT_SCRIPT = html`<script type="module" src="/element.js"></script>`;

export function serveElement(site) {
  site.assets["/element.js"] = "dist/element.js";
}

/** The `<live-search>` for these options of `liveSearch()`. Markup becomes a slotted child; `fallback` follows. */
export function tag(options, fallback) {
  // `value` takes whatever a query parser gives, but the attribute is only text.
  const value = [options.value].flat()[0];
  const given = Object.entries({ ...options, value: typeof value === "object" ? undefined : value }).filter(
    ([, value]) => value !== undefined && value !== null,
  );
  const attributes = given
    .filter(([, value]) => !isMarkup(value))
    .map(([name, value]) => {
      const text = typeof value === "string" ? value : JSON.stringify(value);
      return html` ${raw(dashed(name))}${value !== true && html`="${text}"`}`;
    });
  const slots = given
    .filter(([, value]) => isMarkup(value))
    .map(([name, markup]) => html`<div slot="${dashed(name)}">${markup}</div>`);
  return html`<live-search${attributes}>${slots}${fallback}</live-search>`;
}
