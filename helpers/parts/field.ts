import { type Attributes, attributes } from "../attributes.js";
import { type Html, html } from "../html.js";
import { hasOwnName } from "../labels.js";
import { isPicker, type Settings } from "../settings.js";
import { chevronIcon, crossIcon, microphoneIcon, searchIcon } from "./icons.js";
import { isCombobox } from "./root.js";

// The role is in the markup, because a screen reader that has seen a plain field may miss a role added by script.
const COMBOBOX = {
  role: "combobox",
  "aria-autocomplete": "list",
  "aria-expanded": "false",
  "data-css-highlight-nav-target": "input",
};

export const spinner = html`<span class="live-search__spinner" aria-hidden="true" hidden data-live-search-target="loadingIndicator"></span>`;

export function field(settings: Settings): Html {
  return html`<div class="live-search__field">${[
    searchIcon,
    settings.loadingIndicator && spinner,
    input(settings, fieldWiring(settings)),
    settings.clearButton && clearButton(settings),
    !settings.modal && shortcutHint(settings),
    settings.voiceSearch && microphone(settings),
  ]}</div>`;
}

export function fieldWiring(settings: Settings): Attributes {
  const { autofocus, modal, recentSearches, voiceSearch } = settings;
  return {
    id: settings.inputId,
    autofocus: autofocus && !modal,
    "data-live-search-target": "input",
    "data-recent-searches-target": recentSearches && "input",
    "data-voice-search-target": voiceSearch && "input",
    "data-live-search-filter-target": !!settings.commands && "input",
    ...(isCombobox(settings) && COMBOBOX),
    ...(isPicker(settings) && pickerWiring(settings)),
    ...settings.fieldAttributes,
  };
}

// The field has no name, so the form never submits the query. It is a text field, as Escape empties a search field.
function pickerWiring({ required }: Settings): Attributes {
  return {
    type: "text",
    name: false,
    enterkeyhint: false,
    required,
    "data-live-search-picker-target": "input",
  };
}

export function shortcutHint(settings: Settings): Html | undefined {
  return shortcutBadge(settings, {
    "data-live-search-target": "shortcutHint",
    hidden: settings.value !== "",
  });
}

export function input(
  { paramName, value, placeholder, labels, disabled }: Settings,
  wiring?: Attributes,
): Html {
  return html`<input${attributes({
    class: "live-search__input",
    type: "search",
    name: paramName,
    value,
    placeholder,
    // A field with an id probably has a <label>, which `aria-label` would override. Only the app's own name may do so.
    "aria-label": (!wiring?.id || hasOwnName(labels)) && labels.search,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "search",
    disabled,
    ...wiring,
  })}>`;
}

export function scopeSelect(
  { scope, scopeParam, scopeDefault, labels, disabled }: Settings,
  target?: string,
): Html | undefined {
  if (!scope) return;
  const selected = scope.find(({ value }) => String(value) === String(scopeDefault)) ?? scope[0];
  const options = scope.map(
    (option) =>
      html`<option${attributes({ value: option.value, selected: option === selected })}>${option.label}</option>`,
  );
  const select = attributes({
    name: scopeParam,
    "aria-label": labels.scope,
    disabled,
    "data-live-search-target": target,
  });
  return html`<div class="live-search__scope"><select${select}>${options}</select>${chevronIcon}</div>`;
}

export function submitButton({ searchButtonText, submitUrl, disabled }: Settings, target?: string): Html {
  const wiring = attributes({ formaction: submitUrl, disabled, "data-live-search-target": target });
  return html`<button class="live-search__submit" type="submit"${wiring}>${searchButtonText}</button>`;
}

/** Renders the shortcut's badge. On Apple systems, the controller replaces Ctrl with ⌘. */
export function shortcutBadge(settings: Settings, wiring: Attributes = {}): Html | undefined {
  const { shortcut, shortcutHint, shortcutModifier, labels } = settings;
  if (!shortcut || !shortcutHint) return;
  const keys = `${shortcutModifier ? `${labels.ctrlKey} ` : ""}${shortcut.toUpperCase()}`;
  return html`<span class="live-search__hint" aria-hidden="true"${attributes(wiring)}><kbd data-live-search-target="shortcutText">${keys}</kbd></span>`;
}

export function iconButton(label: string, icon: Html, wiring: Attributes): Html {
  return html`<button class="live-search__button" type="button" aria-label="${label}"${attributes(wiring)}>${icon}</button>`;
}

export function clearButton(settings: Settings): Html {
  const { labels, value, disabled } = settings;
  return iconButton(isPicker(settings) ? labels.pickClear : labels.clear, crossIcon, {
    hidden: value === "",
    disabled,
    "data-live-search-target": "clearButton",
  });
}

export function microphone({ labels, disabled }: Settings): Html {
  return iconButton(labels.voice, microphoneIcon, {
    "aria-pressed": "false",
    hidden: true,
    disabled,
    "data-voice-search-target": "button",
    "data-live-search-target": "control",
  });
}
