import { type Html, html } from "./html.js";

export type Attributes = Record<string, string | number | boolean | null | undefined>;

/** Writes attributes, each after a space. `true` is a bare name; `false`, `null` and `undefined` are left out. */
export function attributes(pairs: Attributes): Html {
  const written = Object.entries(pairs).map(([name, value]) => {
    if (value === true) return html` ${name}`;
    return value === false || value === null || value === undefined ? null : html` ${name}="${value}"`;
  });
  return html`${written}`;
}

export function dasherize(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|_/g, "-").toLowerCase();
}
