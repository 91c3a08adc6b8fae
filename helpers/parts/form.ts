import { type Attributes, attributes } from "../attributes.js";
import { type Html, html } from "../html.js";
import { hasOwnName } from "../labels.js";
import type { Settings } from "../settings.js";
import { action, hiddenInputs } from "./destination.js";
import { field, iconButton, input, scopeSelect, submitButton } from "./field.js";
import { crossIcon, searchIcon } from "./icons.js";
import { recents } from "./states.js";

export function form(settings: Settings): Html {
  const { modal, dropdown, searchButton, submitUrl, labels, filters } = settings;
  const wiring = {
    "data-turbo": "true",
    "data-turbo-frame": settings.turboFrame,
    "data-turbo-stream": settings.turboStream,
    "data-live-search-target": "form",
  };
  return shell(settings, wiring, [
    scopeSelect(settings, "control"),
    field(settings),
    searchButton && submitButton(settings, "searchButton"),
    // Without a submit button, Enter does nothing in a form of several text fields.
    !searchButton &&
      (filters || submitUrl) &&
      html`<button type="submit" hidden${attributes({ formaction: submitUrl })}>${settings.searchButtonText}</button>`,
    modal &&
      html`<span class="live-search__close">${iconButton(labels.close, crossIcon, { "data-live-search-target": "closeButton" })}</span>`,
    !modal && !dropdown && recents(settings),
  ]);
}

/** The same form with nothing that needs JavaScript. */
export function plainForm(settings: Settings): Html {
  return shell(settings, {}, [
    scopeSelect(settings),
    html`<div class="live-search__field">${searchIcon}${input(settings)}</div>`,
    submitButton(settings),
  ]);
}

function shell(settings: Settings, wiring: Attributes, bar: unknown[]): Html {
  const { labels, filters } = settings;
  const tag = attributes({
    class: "live-search__form",
    action: action(settings),
    method: "get",
    role: "search",
    // The role is already spoken as "search", so only a name from the app is added. It tells several forms apart.
    "aria-label": hasOwnName(labels) && labels.search,
    autocomplete: "off",
    ...wiring,
  });
  return html`<form${tag}>${[
    hiddenInputs(settings),
    html`<div class="live-search__bar">${bar}</div>`,
    filters && html`<div class="live-search__filters">${filters}</div>`,
  ]}</form>`;
}
