import type { Html, LiveSearchOptions } from "hotwire-live-search/helpers";
import beautify from "js-beautify";

/** What a `<live-search>` consists of, in whichever language it is written. */
export interface Outline {
  /** By dash-case name. */
  attributes: [name: string, value: unknown][];
  /** The slotted children as indented lines, or "". */
  children: string;
  /** Id of the frame that the page must hold. A popup brings its own. */
  frame?: string;
}

/** Longer lines are broken, one attribute to a line. */
export const LINE_WIDTH = 96;

export function outline({ attributes, pick, ...options }: LiveSearchOptions): Outline {
  const given = Object.entries({ pick: pick && true, ...options, ...attributes })
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]): [string, unknown] => [name.replace(/[A-Z]/g, "-$&").toLowerCase(), value]);
  return {
    attributes: given.filter(([, value]) => !isMarkup(value)),
    children:
      (pick ? `${indent(beautify.html(String(pick).trim(), { indent_size: 2, inline: [] }))}\n` : "") +
      given
        .filter(([, value]) => isMarkup(value))
        .map(([name, markup]) => child(name, String(markup)))
        .join(""),
    frame: options.modal || options.dropdown || options.pickName || pick ? undefined : options.turboFrame,
  };
}

export function indent(lines: string): string {
  return lines.replace(/^/gm, "  ");
}

function isMarkup(value: unknown): boolean {
  return (value as Partial<Html>).isEscaped === true;
}

function child(slot: string, markup: string): string {
  const content = beautify.html(markup, { indent_size: 2 });
  return `${indent(`<div slot="${slot}">\n${indent(content)}\n</div>`)}\n`;
}
