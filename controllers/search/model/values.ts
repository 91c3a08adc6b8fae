import type { Label } from "../../core/labels.js";
import type { ValuesOf } from "../../core/read_values.js";
import { REQUEST_VALUES } from "../../request/values.js";

export const VALUES = {
  ...REQUEST_VALUES,
  history: "auto",
  pagePath: "page/N",
  shortcutModifier: true,
  submitUrl: String,
  shortcut: String,
  refreshOn: String,
  disabled: Boolean,
  modal: Boolean,
  dropdown: Boolean,
  highlight: Boolean,
  morph: Boolean,
  turboStream: Boolean,
  omitBlank: Boolean,
  labels: Object,
};

type Properties = { [Name in keyof typeof VALUES as `${Name}Value`]: ValuesOf<typeof VALUES>[Name] };

/** The properties that Stimulus makes of them. */
export interface Values extends Properties {
  historyValue: "auto" | "push" | "replace" | "off";
  dependsOnValue: Record<string, string>;
  labelsValue: Record<string, Label>;
}
