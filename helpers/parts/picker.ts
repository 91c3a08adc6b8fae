import { attributes } from "../attributes.js";
import { type Html, html } from "../html.js";
import type { Settings } from "../settings.js";
import { clearButton, field, fieldWiring, input, microphone, shortcutHint, spinner } from "./field.js";
import { chevronIcon } from "./icons.js";

/** The list in which a picker renders options that do not come in a frame, and the row that adds a new value. */
export const ownOptions = html`<div class="live-search__options" data-live-search-picker-target="list" data-css-highlight-nav-target="list"></div>`;

// These replace `role="status"`, for which a screen reader would say "status bar" at every picker in a form.
const LIVE = html`aria-live="polite" aria-atomic="true"`;

/** Says what a `pick` picker's search has found. */
export const selectStatus = html`<div class="live-search__status" ${LIVE} data-live-search-target="status"></div>`;

/** Renders the controls of a `pickName` picker. It has no form of its own, because it is inside the app's form. */
export function hiddenInputControls(settings: Settings): Html {
  const value = attributes({
    type: "hidden",
    name: settings.pickName,
    value: settings.pickValue,
    // Otherwise Firefox would restore the old value on a reload, while the field shows the server's label.
    autocomplete: "off",
    disabled: settings.disabled,
    "data-live-search-target": "control",
    "data-live-search-picker-target": "value",
  });
  return html`<div class="live-search__bar">${field(settings)}</div><input${value}>`;
}

/** Renders the controls that replace a `pick` picker's select. The controller copies the select's name and state. */
export function selectControls(settings: Settings): Html {
  const chips = html`<span class="live-search__chips" data-live-search-picker-target="chips"></span>`;
  const status = html`<div class="live-search__status" ${LIVE} data-live-search-picker-target="status"></div>`;
  return html`<div class="live-search__bar"><div class="live-search__field">${[
    html`<div class="live-search__picks">${chips}${input(settings, fieldWiring(settings))}</div>`,
    settings.clearButton && clearButton(settings),
    shortcutHint(settings),
    settings.voiceSearch && microphone(settings),
    html`<span class="live-search__arrow">${chevronIcon}${settings.loadingIndicator && spinner}</span>`,
  ]}</div></div>${status}`;
}
