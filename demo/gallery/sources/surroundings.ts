import { type Html, type LiveSearchOptions, liveSearch } from "hotwire-live-search/helpers";
import beautify from "js-beautify";

const STAND_IN = "<widget></widget>";

/** A sample's whole markup, with each widget written as `write` has it. */
export function inSurroundings(
  markup: Html,
  widgets: LiveSearchOptions[],
  write: (options: LiveSearchOptions) => string,
): string {
  const sources = widgets.map(write);
  const around = widgets.reduce(
    (text, options) => text.replace(String(liveSearch(options)), STAND_IN),
    String(markup),
  );
  return beautify
    .html(around.trim(), { indent_size: 2, inline: ["span"], inline_custom_elements: false })
    .replace(new RegExp(`^( *)${STAND_IN}`, "gm"), (_, margin) =>
      String(sources.shift()).replace(/^/gm, margin),
    );
}
