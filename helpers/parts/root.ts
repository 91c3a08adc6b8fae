import { type Attributes, dasherize } from "../attributes.js";
import { CONTROLLER_LABELS, DEFAULT_LABELS, type Labels } from "../labels.js";
import { DEFAULTS, isPicker, type Settings } from "../settings.js";
import { urlWithParams } from "./destination.js";

type Identifier = keyof typeof CONTROLLER_LABELS;

// These values are written even when they are the defaults, so that anyone who copies the markup sees them.
const STATED_VALUES = ["debounce", "minLength"] as const;
const OPTIONAL_VALUES = [
  "maxLength",
  "shortcutModifier",
  "modal",
  "dropdown",
  "history",
  "pagePath",
  "omitBlank",
  "suggestions",
  "cache",
  "timeout",
  "highlight",
  "morph",
  "turboStream",
  "disabled",
] as const;
const PICKER_VALUES = [
  "maxItems",
  "createName",
  "createOnLeave",
  "createUrl",
  "createFrame",
  "keepQuery",
  "selectAll",
  "maxChips",
  "itemsKey",
  "valueKey",
  "labelKey",
  "groupKey",
] as const;
const TOKEN_LISTS = ["class", "data-controller", "data-action"];

export function rootAttributes(settings: Settings): Attributes {
  const { size, shape, recentSearches, voiceSearch, commands } = settings;
  const controllers = [
    isPicker(settings) && "live-search-picker",
    "live-search",
    recentSearches && "recent-searches",
    voiceSearch && "voice-search",
    !isPicker(settings) && isCombobox(settings) && "css-highlight-nav",
    commands && "live-search-filter",
  ];
  const own = {
    class: `live-search live-search--${size} live-search--${shape}`,
    "data-controller": controllers.filter(Boolean).join(" "),
    ...liveSearchValues(settings),
    ...(recentSearches && recentSearchesValues(settings)),
    ...(voiceSearch && values("voice-search", { lang: settings.voiceLang }, settings)),
    ...(isPicker(settings) && pickerValues(settings)),
    ...(commands && values("live-search-filter", {}, settings)),
    // The picker stays hidden until its controller connects, and the user has the plain select until then.
    hidden: !!settings.pick,
  };
  return pageAttributes(own, settings);
}

/** Adds what the page has asked for to an element's own attributes. */
export function pageAttributes(own: Attributes, settings: Settings): Attributes {
  return merge(
    { id: settings.id, ...own },
    { class: settings.class },
    dataAttributes(settings.data),
    settings.attributes,
  );
}

export function isCombobox({ modal, dropdown, recentSearches }: Settings): boolean {
  return modal || dropdown || recentSearches;
}

function liveSearchValues(settings: Settings): Attributes {
  const names = [...STATED_VALUES, ...OPTIONAL_VALUES.filter((name) => settings[name] !== DEFAULTS[name])];
  const chosen = {
    ...Object.fromEntries(names.map((name) => [name, settings[name]])),
    ...(isPicker(settings) &&
      settings.url && { url: urlWithParams(settings), paramName: settings.paramName }),
    dependsOn: settings.dependsOn,
    submitUrl: settings.submitUrl,
    shortcut: settings.shortcut || undefined,
    refreshOn: [settings.refreshOn].flat().join(" ") || undefined,
  };
  return values("live-search", chosen, settings);
}

function pickerValues(settings: Settings): Attributes {
  const chosen = PICKER_VALUES.map((name) => [name, settings[name] || undefined]);
  return values("live-search-picker", Object.fromEntries(chosen), settings);
}

function recentSearchesValues(settings: Settings): Attributes {
  return values(
    "recent-searches",
    { key: settings.recentSearchesKey, limit: settings.recentSearchesLimit },
    settings,
  );
}

function values(
  identifier: Identifier,
  chosen: Record<string, unknown>,
  { ownLabels }: Settings,
): Attributes {
  const all = Object.entries({ ...chosen, labels: labelsOf(identifier, ownLabels) });
  return dataAttributes(
    Object.fromEntries(all.map(([name, value]) => [`${identifier}-${name}-value`, value])),
  );
}

// A controller translates the standard English texts in the markup, unless it is told that the app has chosen them.
function labelsOf(identifier: Identifier, ownLabels: Partial<Labels>): object | undefined {
  const used = Object.entries(ownLabels).filter(
    ([name, label]) =>
      name in CONTROLLER_LABELS[identifier] || label === DEFAULT_LABELS[name as keyof Labels],
  );
  return used.length > 0 ? Object.fromEntries(used) : undefined;
}

function dataAttributes(data: Record<string, unknown> = {}): Attributes {
  const written: Attributes = {};
  for (const [name, value] of Object.entries(data)) {
    if (value === null || value === undefined) continue;
    written[`data-${dasherize(name)}`] = typeof value === "object" ? JSON.stringify(value) : String(value);
  }
  return written;
}

function merge(merged: Attributes, ...additions: (Attributes | undefined)[]): Attributes {
  for (const [key, value] of additions.flatMap((addition) => Object.entries(addition ?? {}))) {
    const name = key.toLowerCase();
    if (TOKEN_LISTS.includes(name)) merged[name] = tokens(merged[name], value);
    // An ARIA attribute needs the text "true" or "false", whereas an HTML boolean attribute is present or absent.
    else if (name.startsWith("aria-") && typeof value === "boolean") merged[name] = String(value);
    else merged[name] = value ?? merged[name];
  }
  return merged;
}

function tokens(...lists: Attributes[string][]): string {
  return [...new Set(lists.filter(Boolean).join(" ").match(/\S+/g))].join(" ");
}
