import type { LiveSearchOptions } from "hotwire-live-search/helpers";
import { indent, LINE_WIDTH, outline } from "./outline.js";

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

function ruby(value: unknown): string {
  if (value === null || value === undefined) return "nil";
  if (Array.isArray(value)) return list("[", value.map(ruby), "]");
  if (typeof value !== "object") return JSON.stringify(value).replace(/#(?=[{$@])|(?<=%)>/g, "\\$&");
  const pairs = Object.entries(value).map((entry) => pair(...entry));
  return list("{ ", pairs, " }");
}

function pair(key: string, value: unknown): string {
  return `${/^[a-z_]\w*$/i.test(key) ? key : ruby(key)}: ${ruby(value)}`;
}

function list(open: string, items: string[], close: string, taken: number = 0): string {
  const line = `${open}${items.join(", ")}${close}`;
  if (line.length + taken <= LINE_WIDTH && !line.includes("\n")) return line;
  return `${open.trim()}\n${indent(items.join(",\n"))}\n${close.trim()}`;
}
