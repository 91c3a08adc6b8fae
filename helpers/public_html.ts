import * as unchecked from "./html.js";

// These wrappers check the app's arguments. The kit calls the unchecked versions, to keep the element's bundle small.

/** Marks a string as trusted markup. Never pass it what a user wrote. */
export function raw(markup: string): unchecked.Html {
  if (typeof markup !== "string") throw new TypeError(`raw: takes a string, got ${typeof markup}.`);
  return unchecked.raw(markup);
}

/** Escapes every value except other markup, joins arrays, and drops `null`, `undefined` and `false`. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): unchecked.Html {
  if (!Array.isArray(strings?.raw)) {
    throw new TypeError("html: is a template tag. Write html`<p>…</p>`, or raw(string) for trusted markup.");
  }
  return unchecked.html(strings, ...values);
}
