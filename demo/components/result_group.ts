import { type Html, html } from "hotwire-live-search/helpers";

export interface Result {
  href: string;
  title: string;
  detail?: string;
}

/** Results for a palette or dropdown. The heading names the group for screen readers too. */
export function resultGroup(heading: string, results: Result[]): Html | undefined {
  if (results.length === 0) return;
  return html`<section><h3>${heading}</h3>${resultList(results)}</section>`;
}

export function resultList(results: Result[]): Html {
  return html`<ul class="results">${resultRows(results)}</ul>`;
}

export function resultRows(results: Result[]): Html[] {
  return results.map(
    ({ href, title, detail }) =>
      html`<li><a href="${href}"><span>${title}</span> ${detail && html`<small>${detail}</small>`}</a></li>`,
  );
}
