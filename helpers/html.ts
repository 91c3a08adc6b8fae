import { htmlEscape } from "escape-goat";

/** Markup that is safe to send. Handlebars reads `toHTML` and Hono reads `isEscaped`. */
export interface Html {
  readonly isEscaped: true;
  toString(): string;
  toHTML(): string;
}

/** Markup, or a string, which is text. */
export type Slot = Html | string;

// Parsed JSON cannot hold a symbol, so data cannot pose as markup.
const MARKUP = Symbol.for("hotwire-live-search.html");

export function raw(markup: string): Html {
  const read = (): string => markup;
  const marked = { [MARKUP]: true, isEscaped: true, toString: read, toHTML: read } as const;
  return marked;
}

/** Escapes every value except other markup, joins arrays, and drops `null`, `undefined` and `false`. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Html {
  return raw(strings.reduce((markup, string, index) => markup + render(values[index - 1]) + string));
}

export function isHtml(value: unknown): value is Html {
  return MARKUP in Object(value);
}

function render(value: unknown): string {
  if (value === null || value === undefined || value === false) return "";
  if (isHtml(value)) return value.toString();
  if (Array.isArray(value)) return value.map(render).join("");
  // String() throws on parsed data with no prototype, or with a `toString` key of its own.
  if (typeof value.toString !== "function") return "[object Object]";
  return htmlEscape(String(value));
}
