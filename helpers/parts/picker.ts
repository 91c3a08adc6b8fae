import { attributes } from "../attributes.js";
import { type Html, html } from "../html.js";
import type { Settings } from "../settings.js";
import { clearButton, field, fieldWiring, input, microphone, shortcutHint, spinner } from "./field.js";
import { chevronIcon } from "./icons.js";

/** Where a `pick` picker draws the select's options, and the row that adds a new value. */
export const ownOptions = html`<div class="live-search__options" data-live-search-picker-target="list" data-css-highlight-nav-target="list"></div>`;

/** What stands for the form in a `pickName` picker, which is part of the app's own. */
export function hiddenInputControls(settings: Settings): Html {
  const value = attributes({
    type: "hidden",
    name: settings.pickName,
    value: settings.pickValue,
    // Firefox would bring the value back on a reload, beside the server's label.
    autocomplete: "off",
    disabled: settings.disabled,
    "data-live-search-target": "control",
    "data-live-search-picker-target": "value",
  });
  return html`<div class="live-search__bar">${field(settings)}</div><input${value}>`;
}

/** What stands for the select in a `pick` picker. The controller gives it the select's name and state. */
export function selectControls(settings: Settings): Html {
  const chips = html`<span class="live-search__chips" data-live-search-picker-target="chips"></span>`;
  const status = html`<div class="live-search__status" role="status" data-live-search-picker-target="status"></div>`;
  return html`<div class="live-search__bar"><div class="live-search__field">${[
    html`<div class="live-search__picks">${chips}${input(settings, fieldWiring(settings))}</div>`,
    settings.clearButton && clearButton(settings),
    shortcutHint(settings),
    settings.voiceSearch && microphone(settings),
    html`<span class="live-search__arrow">${chevronIcon}${settings.loadingIndicator && spinner}</span>`,
  ]}</div></div>${status}`;
}
