import { type Html, html } from "hotwire-live-search/helpers";
import { type Paging, withParams } from "../lib/paging.js";

/** The links name the frame, because other links in the results open as pages. */
export function pagination({ page, pages }: Paging, url: string, frame: string): Html | undefined {
  if (pages === 1) return;
  const link = (to: number, rel: string, text: string): Html =>
    to >= 1 && to <= pages
      ? html`<a class="button" id="${frame}-${rel}" rel="${rel}" href="${withParams(url, { page: to })}" data-turbo-frame="${frame}">${text}</a>`
      : html`<span></span>`;

  return html`<nav class="pagination" aria-label="Pages">
    ${link(page - 1, "prev", "Previous")}
    <span>Page ${page.toLocaleString("en")} of ${pages.toLocaleString("en")}</span>
    ${link(page + 1, "next", "Next")}
  </nav>`;
}
