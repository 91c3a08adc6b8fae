import type { LiveSearchOptions } from "hotwire-live-search/helpers";
import { outline } from "./outline.js";
import { list, pair } from "./ruby.js";

/** The options as a call to Rails' own `tag` helper. */
export function erbSource(options: LiveSearchOptions): string {
  const { attributes, children, frame } = outline(options);
  // Rails would join an array with spaces, and inspect a hash.
  const pairs = attributes.map(
    ([name, value]) =>
      `${pair(name.replaceAll("-", "_"), value)}${typeof value === "object" ? ".to_json" : ""}`,
  );
  const call = `tag.live_search${list("(", pairs, ")", "<%= tag.live_search do %>".length)}`;
  const results = frame ? `\n<%= turbo_frame_tag "${frame}", target: "_top" %>` : "";
  return `<%= ${call}${children ? ` do %>\n${children.replaceAll("<%", "<%%")}<% end` : ""} %>${results}`;
}
