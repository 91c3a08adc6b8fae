import { indent, LINE_WIDTH } from "./outline.js";

export function ruby(value: unknown): string {
  if (value === null || value === undefined) return "nil";
  if (Array.isArray(value)) return list("[", value.map(ruby), "]");
  if (typeof value !== "object") return JSON.stringify(value).replace(/#(?=[{$@])|(?<=%)>/g, "\\$&");
  const pairs = Object.entries(value).map((entry) => pair(...entry));
  return list("{ ", pairs, " }");
}

export function pair(key: string, value: unknown): string {
  return `${/^[a-z_]\w*$/i.test(key) ? key : ruby(key)}: ${ruby(value)}`;
}

export function list(open: string, items: string[], close: string, taken: number = 0): string {
  const line = `${open}${items.join(", ")}${close}`;
  if (line.length + taken <= LINE_WIDTH && !line.includes("\n")) return line;
  return `${open.trim()}\n${indent(items.join(",\n"))}\n${close.trim()}`;
}
