import { type Html, html } from "../html.js";

function icon(name: string, path: string): Html {
  return html`<svg class="live-search__icon" data-icon="${name}" width="16" height="16" viewBox="0 0 16 16" fill="none" stroke="currentColor" stroke-width="1.5" stroke-linecap="round" aria-hidden="true"><path d="${path}"/></svg>`;
}

export const searchIcon = icon(
  "search",
  "M11.75 7a4.75 4.75 0 1 1-9.5 0 4.75 4.75 0 0 1 9.5 0M10.5 10.5l3.25 3.25",
);
export const crossIcon = icon("cross", "M4 4l8 8M12 4l-8 8");
export const chevronIcon = icon("chevron", "M4.5 6.5L8 10l3.5-3.5");
export const microphoneIcon = icon(
  "microphone",
  "M6 3.75a2 2 0 0 1 4 0v3.5a2 2 0 0 1-4 0zM3.25 7.25a4.75 4.75 0 0 0 9.5 0M8 12v2.25",
);
