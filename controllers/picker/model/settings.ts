import type { Label } from "../../core/labels.js";
import type { ValuesOf } from "../../core/read_values.js";
import { readValues } from "../../core/read_values.js";
import { HIGHLIGHT_VALUES } from "../../list/highlight.js";
import { REQUEST_VALUES } from "../../request/values.js";

export const IDENTIFIER = "live-search-picker";

export const VALUES = {
  ...REQUEST_VALUES,
  turboFrame: String,
  highlight: Boolean,
  maxItems: Number,
  createName: String,
  createOnLeave: Boolean,
  createUrl: String,
  createFrame: String,
  keepQuery: Boolean,
  selectAll: Boolean,
  maxChips: Number,
  itemsKey: String,
  valueKey: String,
  labelKey: String,
  groupKey: String,
  labels: Object,
};

export interface Settings extends ValuesOf<typeof VALUES & typeof HIGHLIGHT_VALUES> {
  dependsOn: Record<string, string>;
  labels: Record<string, Label>;
  disabled: boolean;
}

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
