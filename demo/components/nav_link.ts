import { type Html, html } from "hotwire-live-search/helpers";

/** Marks the current page, and a page that is its parent. */
export function navLink(href: string, text: string, currentPath: string): Html {
  const current = currentPath === href ? "page" : currentPath.startsWith(`${href}/`) && "true";
  return html`<a href="${href}"${current && html` aria-current="${current}"`}>${text}</a>`;
}
