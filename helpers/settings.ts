import type { Attributes } from "./attributes.js";
import { DEFAULT_LABELS, type Labels } from "./labels.js";
import { LABEL_RULES, OPTION_RULES } from "./option_rules.js";
import type { LiveSearchOptions } from "./options.js";
import { checkOptions, isTextOrNumber, oneOf, refuse, requireOption } from "./rules.js";

const HELPER = "liveSearch";

const ONLY_FOR_POPUPS: (keyof Settings)[] = ["pick", "pickName", "suggestions", "submitUrl", "commands"];
// A picker has no form of its own, and its list holds nothing but what can be picked.
const NOT_FOR_PICKERS: (keyof Settings)[] = [
  "modal",
  "scope",
  "filters",
  "searchButton",
  "submitUrl",
  "turboStream",
  "recentSearches",
  "commands",
];

// The select says these itself.
const NOT_FOR_PICK: (keyof Settings)[] = [
  "pickName",
  "pickValue",
  "value",
  "required",
  "disabled",
  "autofocus",
  "inputId",
];
const ONLY_FOR_PICK: (keyof Settings)[] = ["maxItems", "createName", "dependsOn"];

export const DEFAULTS = {
  paramName: "q",
  placeholder: "Search...",
  debounce: 300,
  minLength: 1,
  maxLength: 500,
  size: "base",
  shape: "rounded",
  clearButton: false,
  loadingIndicator: false,
  searchButton: false,
  searchButtonText: "Search",
  shortcutModifier: true,
  shortcutHint: true,
  scopeParam: "scope",
  recentSearches: false,
  recentSearchesLimit: 5,
  recentSearchesKey: "rui_recent_searches",
  voiceSearch: false,
  modal: false,
  dropdown: false,
  history: "auto",
  pagePath: "page/N",
  omitBlank: false,
  suggestions: false,
  required: false,
  cache: true,
  timeout: 15000,
  highlight: false,
  morph: false,
  turboStream: false,
  autofocus: false,
  disabled: false,
} as const satisfies Partial<LiveSearchOptions>;

/** Options after they were checked and given their defaults. */
export type Settings = Omit<LiveSearchOptions, "value" | "shortcut" | "labels"> &
  Required<Pick<LiveSearchOptions, keyof typeof DEFAULTS>> & {
    value: string;
    shortcut: string;
    labels: Labels;
    /** What the controls in `filters` send. A server reads it from their markup, and the element from the DOM. */
    filterNames?: string[];
    /** Those of the element's own attributes that describe a field. */
    fieldAttributes?: Attributes;
  };

export function settingsFrom(options: LiveSearchOptions): Settings {
  const given = checkOptions(HELPER, options, OPTION_RULES);
  const isRemotePick = !!(given.pick && given.url);
  const settings: Settings = {
    ...DEFAULTS,
    loadingIndicator: !!given.modal || isRemotePick,
    dropdown: isPicker(given),
    // As a select does, it opens on something to pick, unless the server wants more than a letter.
    suggestions: isRemotePick && (given.minLength ?? 1) <= 1,
    // As Rails names it, so that `form.label` finds the field.
    inputId: given.pickName?.replace(/\W+/g, "_").replace(/_$/, ""),
    ...given,
    value: queryFrom(given.value),
    shortcut: (given.shortcut ?? (given.modal && "k")) || "",
    labels: { ...DEFAULT_LABELS, ...checkOptions(HELPER, given.labels ?? {}, LABEL_RULES, "labels.") },
  };
  checkTogether(settings);
  return settings;
}

export function isPicker({ pick, pickName }: Pick<LiveSearchOptions, "pick" | "pickName">): boolean {
  return !!(pick || pickName);
}

// Anyone can put ?q[]=a or ?q[x]=a in a URL, so nothing here may throw.
function queryFrom(value: unknown): string {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  return isTextOrNumber(first) ? String(first) : "";
}

function checkTogether(settings: Settings): void {
  const { url, turboFrame, turboStream, modal, dropdown, minLength, maxLength } = settings;
  const needsServer =
    !(settings.commands || settings.pick) || url || turboFrame || turboStream || settings.suggestions;

  checkPicker(settings);
  if (needsServer) requireOption(HELPER, "url", OPTION_RULES.url, url);
  if (needsServer && (!turboStream || modal || dropdown))
    requireOption(HELPER, "turboFrame", OPTION_RULES.turboFrame, turboFrame);
  if (!modal && !dropdown) refuseAny(settings, ONLY_FOR_POPUPS, 'given together with "modal" or "dropdown"');
  if (modal && dropdown) refuse(HELPER, "dropdown", 'false when "modal" is true', dropdown);
  if (minLength > maxLength) refuse(HELPER, "minLength", `at most "maxLength" (${maxLength})`, minLength);
  checkScope(settings);
}

function checkPicker(settings: Settings): void {
  if (settings.pick) {
    refuseAny(settings, NOT_FOR_PICK, 'left out when "pick" is given, as the select says it');
    refuseAny(settings, NOT_FOR_PICKERS, 'left out when "pick" is given');
  } else {
    refuseAny(settings, ONLY_FOR_PICK, 'given together with "pick"');
    if (settings.pickName) refuseAny(settings, NOT_FOR_PICKERS, 'left out when "pickName" is given');
    else refuseAny(settings, ["pickValue", "required"], 'given together with "pickName"');
  }
}

function refuseAny(settings: Settings, options: (keyof Settings)[], accepts: string): void {
  for (const option of options) if (settings[option]) refuse(HELPER, option, accepts, settings[option]);
}

function checkScope({ scope, scopeDefault, scopeParam, paramName }: Settings): void {
  if (scope && scopeParam === paramName)
    refuse(HELPER, "scopeParam", 'different from "paramName"', scopeParam);
  if (scopeDefault === undefined) return;
  if (!scope) refuse(HELPER, "scopeDefault", 'given together with "scope"', scopeDefault);

  const values = oneOf(...scope.map(({ value }) => String(value)));
  if (!values.test(String(scopeDefault))) refuse(HELPER, "scopeDefault", values.accepts, scopeDefault);
}
