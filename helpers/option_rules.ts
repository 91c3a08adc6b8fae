import { isHtml } from "./html.js";
import { DEFAULT_LABELS, PLURAL_LABELS } from "./labels.js";
import type { LiveSearchOptions } from "./options.js";
import {
  flag,
  identifier,
  isRecord,
  isScalar,
  isTextOrNumber,
  matching,
  name,
  oneOf,
  type Rule,
  recordOf,
  rule,
  slot,
  text,
  wholeNumber,
} from "./rules.js";

// Browsers fire a timer at once if its delay is longer than this.
const LONGEST_TIMER = 2 ** 31 - 1;
const ATTRIBUTE_NAME = /^[a-z_][\w:.-]*$/i;
const PLURAL_FORMS = ["zero", "one", "two", "few", "many", "other"];

// Turbo puts a frame's id in a selector without escaping it.
export const frameId = matching('an id of letters, digits, "-" and "_", a letter first', /^[a-z][\w-]*$/i);

const url = rule("a path or an http(s) URL", (value) => {
  try {
    return name.test(value) && /^https?:$/.test(new URL(value as string, "http://localhost").protocol);
  } catch {
    return false;
  }
});

const textOrNumber = rule("a string or number", isTextOrNumber);
const key = matching("one character", /^\S$/u);
const keyPath = matching('a dotted path such as "attributes.name"', /^[^.]+(\.[^.]+)*$/);
const eventName = matching("an event name without spaces", /^[^\s,"[\]\\]+$/);

const scope = rule(
  "a list of { value, label }, not empty",
  (value) => Array.isArray(value) && value.length > 0 && value.every(isScopeOption),
);

const plural = rule(
  'a string, or an object of strings by plural form, with "other"',
  (value) =>
    text.test(value) ||
    (isRecord(value) &&
      "other" in value &&
      Object.entries(value).every(([form, label]) => PLURAL_FORMS.includes(form) && text.test(label))),
);

export const LABEL_RULES: Record<string, Rule> = Object.fromEntries(
  Object.keys(DEFAULT_LABELS).map((label) => [label, PLURAL_LABELS.includes(label) ? plural : text]),
);

export const OPTION_RULES: Record<keyof LiveSearchOptions, Rule> = {
  url,
  turboFrame: frameId,
  paramName: name,
  value: rule("anything", () => true),
  params: recordOf("an object of strings, numbers, booleans or arrays of them", (_, value) =>
    [value].flat().every(isScalar),
  ),
  placeholder: text,
  debounce: wholeNumber(0, LONGEST_TIMER),
  minLength: wholeNumber(0),
  maxLength: wholeNumber(1),
  size: oneOf("sm", "base", "lg"),
  shape: oneOf("square", "rounded", "pill"),
  clearButton: flag,
  loadingIndicator: flag,
  searchButton: flag,
  searchButtonText: name,
  shortcut: rule(`${key.accepts}, or false`, (value) => value === false || key.test(value)),
  shortcutModifier: flag,
  shortcutHint: flag,
  scope,
  scopeDefault: textOrNumber,
  scopeParam: name,
  recentSearches: flag,
  recentSearchesLimit: wholeNumber(1),
  recentSearchesKey: name,
  voiceSearch: flag,
  voiceLang: matching('a language tag such as "en-US"', /^[a-z]{2,8}(-[a-z\d]{1,8})*$/i),
  modal: flag,
  dropdown: flag,
  history: oneOf("auto", "push", "replace", "off"),
  pagePath: matching('a path such as "page/N"', /N(?![a-z])/),
  omitBlank: flag,
  suggestions: flag,
  submitUrl: url,
  pick: rule("markup from html or raw that holds one <select>", (value) => flag.test(value) || isHtml(value)),
  maxItems: wholeNumber(1),
  createName: name,
  createOnLeave: flag,
  createUrl: url,
  createFrame: frameId,
  keepQuery: flag,
  selectAll: flag,
  maxChips: wholeNumber(1),
  itemsKey: keyPath,
  valueKey: keyPath,
  labelKey: keyPath,
  groupKey: keyPath,
  dependsOn: recordOf("an object of controls' ids by parameter", (_, value) => identifier.test(value)),
  pickName: name,
  pickValue: textOrNumber,
  required: flag,
  inputId: identifier,
  cache: flag,
  timeout: wholeNumber(0, LONGEST_TIMER),
  highlight: flag,
  morph: flag,
  turboStream: flag,
  refreshOn: rule(`${eventName.accepts}, or a list of them`, (value) => [value].flat().every(eventName.test)),
  labels: rule("an object of labels", isRecord),
  autofocus: flag,
  disabled: flag,
  id: identifier,
  class: text,
  data: recordOf("an object of values by attribute name", (attribute) => ATTRIBUTE_NAME.test(attribute)),
  attributes: recordOf(
    "an object of strings, numbers or booleans by attribute name, without on… handlers",
    (attribute, value) => ATTRIBUTE_NAME.test(attribute) && !/^on/i.test(attribute) && isScalar(value),
  ),
  emptyState: rule(`${slot.accepts}, or false`, (value) => value === false || slot.test(value)),
  errorState: slot,
  trigger: slot,
  modalEmptyState: slot,
  filters: slot,
  results: slot,
  commands: slot,
};

function isScopeOption(option: unknown): boolean {
  return isRecord(option) && isTextOrNumber(option.value) && text.test(option.label);
}
