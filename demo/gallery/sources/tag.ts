import type { LiveSearchOptions } from "hotwire-live-search/helpers";
import { indent, LINE_WIDTH, outline } from "./outline.js";

/** The options as a `<live-search>` in plain HTML. */
export function tagSource(options: LiveSearchOptions): string {
  const { attributes, children, frame } = outline(options);
  const written = attributes.map(([name, value]) => attribute(name, value));
  const line = `<live-search ${written.join(" ")}>`;
  const start = line.length <= LINE_WIDTH ? line : `<live-search\n${indent(written.join("\n"))}\n>`;
  const results = frame ? `\n<turbo-frame id="${frame}" target="_top"></turbo-frame>` : "";
  return `${start}${children && `\n${children}`}</live-search>${results}`;
}

function attribute(name: string, value: unknown): string {
  if (value === true) return name;
  if (typeof value === "object") return `${name}='${escapeWithin("'", json(value))}'`;
  return `${name}="${escapeWithin('"', String(value))}"`;
}

function json(value: unknown): string {
  const line = JSON.stringify(value);
  if (line.length <= LINE_WIDTH) return line;
  if (!Array.isArray(value)) return JSON.stringify(value, null, 2);
  return `[\n${indent(value.map(json).join(",\n"))}\n]`;
}

// No more than HTML demands, so that the source stays readable. A line break would otherwise be indented.
function escapeWithin(quote: string, text: string): string {
  const special = quote === '"' ? /[&"\n]/g : /[&']/g;
  return text.replace(special, (character) =>
    character === "&" ? "&amp;" : `&#${character.charCodeAt(0)};`,
  );
}
