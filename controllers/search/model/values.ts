import type { Label } from "../../core/labels.js";

export const VALUES = {
  debounce: 300,
  minLength: 1,
  maxLength: 500,
  timeout: 15000,
  history: "auto",
  pagePath: "page/N",
  paramName: "q",
  cache: true,
  shortcutModifier: true,
  url: String,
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
  suggestions: Boolean,
  dependsOn: Object,
  labels: Object,
};

/** The properties that Stimulus makes of them. */
export interface Values {
  debounceValue: number;
  minLengthValue: number;
  maxLengthValue: number;
  timeoutValue: number;
  historyValue: "auto" | "push" | "replace" | "off";
  pagePathValue: string;
  paramNameValue: string;
  cacheValue: boolean;
  shortcutModifierValue: boolean;
  urlValue: string;
  submitUrlValue: string;
  shortcutValue: string;
  refreshOnValue: string;
  disabledValue: boolean;
  modalValue: boolean;
  dropdownValue: boolean;
  highlightValue: boolean;
  morphValue: boolean;
  turboStreamValue: boolean;
  omitBlankValue: boolean;
  suggestionsValue: boolean;
  dependsOnValue: Record<string, string>;
  labelsValue: Record<string, Label>;
}
