import { type Html, html } from "../html.js";
import type { Settings } from "../settings.js";

export const status = html`<div class="live-search__status" role="status" aria-live="polite" data-live-search-target="status"></div>`;

export const message = html`<p class="live-search__message" hidden data-live-search-target="message"></p>`;

export function emptyState({ emptyState: content, labels }: Settings): Html | undefined {
  if (content === false) return;
  return html`<div class="live-search__empty hidden" data-live-search-target="emptyState">${content ?? labels.empty}</div>`;
}

export function idleState(settings: Settings): Html | undefined {
  const { modalEmptyState: content, labels, value } = settings;
  if (content === undefined && (settings.suggestions || settings.commands)) return;
  return html`<div class="live-search__idle"${value && html` hidden`} data-live-search-target="modalEmptyState">${content ?? labels.idle}</div>`;
}

export function errorState({ errorState: content, labels }: Settings): Html {
  return html`<div class="live-search__error" hidden data-live-search-target="errorState">${[
    content !== undefined && html`<div class="live-search__custom">${content}</div>`,
    html`<span data-live-search-target="errorMessage">${labels.error}</span>`,
    html`<button class="live-search__link" type="button" data-live-search-target="retryButton">${labels.retry}</button>`,
  ]}</div>`;
}

export function recents({ recentSearches, labels }: Settings): Html | undefined {
  if (!recentSearches) return;
  return html`<div class="live-search__recents">${[
    html`<span aria-hidden="true">${labels.recent}</span>`,
    html`<button class="live-search__link" type="button" hidden data-recent-searches-target="clearButton">${labels.clearRecent}</button>`,
    html`<div role="listbox" aria-label="${labels.recent}" hidden data-recent-searches-target="list" data-css-highlight-nav-target="list"></div>`,
  ]}</div>`;
}
