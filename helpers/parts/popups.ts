import { attributes } from "../attributes.js";
import { type Html, html } from "../html.js";
import type { Settings } from "../settings.js";
import { shortcutBadge } from "./field.js";
import { form } from "./form.js";
import { searchIcon } from "./icons.js";
import { hiddenInputControls, ownOptions, selectControls, selectStatus } from "./picker.js";
import { emptyState, errorState, idleState, message, recents, status } from "./states.js";

export function palette(settings: Settings): Html {
  // With commands, the panel scrolls instead of the listbox, so keyboard users must be able to focus the panel.
  const scroller = !!settings.commands && html` tabindex="0"`;
  // The status is inside the dialog, because everything outside an open one is inert and is not spoken.
  const content = [
    form(settings),
    html`<div class="live-search__panel"${scroller} data-live-search-target="resultsContainer">${panel(settings)}${idleState(settings)}</div>`,
    footer(settings),
    status,
  ];
  return html`${[
    trigger(settings),
    html`<dialog class="live-search__dialog" aria-label="${settings.labels.search}" data-live-search-target="dialog">${content}</dialog>`,
  ]}`;
}

export function dropdown(settings: Settings): Html {
  const controls = settings.pick ? selectControls : settings.pickName ? hiddenInputControls : form;
  return html`${controls(settings)}<div class="live-search__panel" popover="manual" hidden data-live-search-target="resultsContainer">${panel(settings)}</div>${settings.pick ? selectStatus : status}`;
}

function panel(settings: Settings): Html {
  const { turboFrame, pick, pickName, url } = settings;
  const hasOwnOptions = !!(pick || (pickName && !turboFrame));
  // A link in a picker's list is for paging, and must not leave a form that is half filled in.
  const target = !pick && html` target="_top"`;
  const frame =
    turboFrame &&
    html`<turbo-frame id="${turboFrame}"${target} data-css-highlight-nav-target="list">${settings.results}</turbo-frame>`;
  return html`${message}${errorState(settings)}${recents(settings)}${commands(settings)}${frame}${hasOwnOptions && ownOptions}${emptyState(settings)}${pick && url && idleState(settings)}`;
}

function commands({ commands: content, labels }: Settings): Html | undefined {
  if (!content) return;
  return html`<div class="live-search__commands" aria-label="${labels.commands}" role="group" data-live-search-target="commands" data-live-search-filter-target="list group" data-css-highlight-nav-target="list">${content}</div>`;
}

function trigger(settings: Settings): Html {
  const { placeholder, labels, disabled } = settings;
  const content = settings.trigger ?? html`${searchIcon}<span>${placeholder || labels.search}</span>`;
  return html`<button class="live-search__trigger" type="button" aria-haspopup="dialog"${attributes({ disabled })} data-live-search-target="modalTrigger">${content}${shortcutBadge(settings)}</button>`;
}

function footer({ labels }: Settings): Html {
  return html`<div class="live-search__footer" aria-hidden="true">${[
    html`<span><kbd>↑</kbd><kbd>↓</kbd> ${labels.hintNavigate}</span>`,
    html`<span><kbd>↵</kbd> ${labels.hintOpen}</span>`,
    html`<span><kbd>${labels.escapeKey}</kbd> ${labels.hintClose}</span>`,
  ]}</div>`;
}
