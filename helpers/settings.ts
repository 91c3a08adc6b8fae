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

// These options are refused with `pick`, because the picker reads them from the select.
const NOT_FOR_PICK: (keyof Settings)[] = [
  "pickName",
  "pickValue",
  "value",
  "required",
  "disabled",
  "autofocus",
  "inputId",
];
const ONLY_FOR_PICK: (keyof Settings)[] = [
  "maxItems",
  "createName",
  "createOnLeave",
  "createUrl",
  "createFrame",
  "keepQuery",
  "selectAll",
  "maxChips",
  "dependsOn",
];
const JSON_KEYS: (keyof Settings)[] = ["itemsKey", "valueKey", "labelKey", "groupKey"];
const NEED_A_URL = ["url", "turboFrame", "suggestions", ...JSON_KEYS];

export const DEFAULTS = {
  paramName: "q",
  placeholder: DEFAULT_LABELS.placeholder,
  debounce: 300,
  minLength: 1,
  maxLength: 500,
  size: "base",
  shape: "rounded",
  clearButton: false,
  loadingIndicator: false,
  searchButton: false,
  searchButtonText: DEFAULT_LABELS.searchButtonText,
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
  createOnLeave: false,
  keepQuery: false,
  selectAll: false,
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
    /** The labels that the app gave. The page's language and its meta tag may replace the others. */
    ownLabels: Partial<Labels>;
    /** The names of the controls in `filters`. The server reads them from the markup, and the element from the DOM. */
    filterNames?: string[];
    /** The attributes of `<live-search>` that are passed on to its field, such as `inputmode`. */
    fieldAttributes?: Attributes;
  };

export function settingsFrom(options: LiveSearchOptions): Settings {
  const given = checkOptions(HELPER, withoutEmptyUrl(options), OPTION_RULES);
  const ownLabels = ownLabelsIn(given);
  const labels = { ...DEFAULT_LABELS, ...ownLabels };
  const isRemotePick = !!(given.pick && given.url);
  const settings: Settings = {
    ...DEFAULTS,
    loadingIndicator: !!given.modal || isRemotePick,
    dropdown: isPicker(given),
    // Like a select, the picker shows options as soon as it opens, unless the server needs more than one character.
    suggestions: isRemotePick && (given.minLength ?? 1) <= 1,
    // The default id is the one that Rails would give the field, so that `form.label` points to it.
    inputId: given.pickName?.replace(/\W+/g, "_").replace(/_$/, ""),
    ...given,
    value: queryFrom(given.value),
    shortcut: (given.shortcut ?? (given.modal && "k")) || "",
    placeholder: labels.placeholder,
    searchButtonText: labels.searchButtonText,
    labels,
    ownLabels,
  };
  checkTogether(settings);
  return settings;
}

export function isPicker({ pick, pickName }: Pick<LiveSearchOptions, "pick" | "pickName">): boolean {
  return !!(pick || pickName);
}

// A template may write an empty `url` for a select that is short enough to hold all of its options.
function withoutEmptyUrl(options: LiveSearchOptions): LiveSearchOptions {
  if (!options?.pick || options.url !== "") return options;
  return { ...options, ...Object.fromEntries(NEED_A_URL.map((option) => [option, undefined])) };
}

function ownLabelsIn({ labels = {}, placeholder, searchButtonText }: LiveSearchOptions): Partial<Labels> {
  const own = checkOptions(HELPER, labels, LABEL_RULES, "labels.");
  // `pickClear` falls back to `clear`, which named a picker's clear button in earlier releases.
  const all = { pickClear: own.clear, ...own };
  all.placeholder = placeholder ?? own.placeholder;
  all.searchButtonText = searchButtonText ?? own.searchButtonText;
  return Object.fromEntries(Object.entries(all).filter(([, label]) => label !== undefined));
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
  if (needsServer && !isPicker(settings) && (!turboStream || modal || dropdown))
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
  if (!settings.createName) refuseAny(settings, ["createOnLeave"], 'given together with "createName"');
  if (!settings.createUrl) refuseAny(settings, ["createFrame"], 'given together with "createUrl"');
  if (!settings.createFrame) refuseAny(settings, ["createUrl"], 'given together with "createFrame"');
  if (settings.createUrl) refuseAny(settings, ["createName"], 'left out when "createUrl" is given');
  if (settings.url) refuseAny(settings, ["selectAll"], 'left out when "url" is given');
  if (!isPicker(settings)) refuseAny(settings, JSON_KEYS, 'given together with "pick" or "pickName"');
  if (!settings.url || settings.turboFrame)
    refuseAny(settings, JSON_KEYS, 'given together with "url", and without "turboFrame"');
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
