import type { Label } from "../../core/labels.js";
import { readValues } from "../../core/read_values.js";

export const IDENTIFIER = "live-search-picker";

export const VALUES = {
  url: String,
  turboFrame: String,
  paramName: "q",
  debounce: 300,
  minLength: 1,
  maxLength: 500,
  timeout: 15000,
  cache: true,
  suggestions: Boolean,
  dependsOn: Object,
  highlight: Boolean,
  maxItems: Number,
  createName: String,
  createOnLeave: Boolean,
  keepQuery: Boolean,
  itemsKey: String,
  valueKey: String,
  labelKey: String,
  labels: Object,
};

export interface Settings {
  url: string;
  turboFrame: string;
  paramName: string;
  debounce: number;
  minLength: number;
  maxLength: number;
  timeout: number;
  cache: boolean;
  suggestions: boolean;
  dependsOn: Record<string, string>;
  highlight: boolean;
  maxItems: number;
  createName: string;
  createOnLeave: boolean;
  keepQuery: boolean;
  itemsKey: string;
  valueKey: string;
  labelKey: string;
  labels: Record<string, Label>;
  disabled: boolean;
  /** These two are values of `css-highlight-nav`. */
  selector: string;
  wrap: boolean;
}

const HIGHLIGHT_VALUES = { selector: '[role="option"], a[href]', wrap: true };

/** The tag, the helper and hand-written markup give some of the settings as values of the kit's other controllers. */
export function readSettings(element: Element, warn: (cause: string) => void): Settings {
  const read = readValues.bind(null, element);
  const settings = {
    ...read([IDENTIFIER, "live-search"], { ...VALUES, disabled: Boolean }, warn),
    ...read(["css-highlight-nav"], HIGHLIGHT_VALUES, warn),
  } as unknown as Settings;
  // Like a select, the picker shows options as soon as it opens, unless the server needs more than one character.
  if (element instanceof HTMLSelectElement && !element.hasAttribute(`data-${IDENTIFIER}-suggestions-value`))
    settings.suggestions = settings.minLength <= 1;
  return settings;
}
