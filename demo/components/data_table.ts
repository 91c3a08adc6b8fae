import { type Html, html } from "hotwire-live-search/helpers";

/** A table that scrolls sideways on a narrow screen, by keyboard too. Headings are whole `<th>` cells or text. */
export function dataTable(label: string, headings: (Html | string)[], rows: unknown[][]): Html {
  const head = headings.map((heading) =>
    typeof heading === "string" ? html`<th scope="col">${heading}</th>` : heading,
  );
  const body = rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`);
  return html`<section class="table" aria-label="${label}" tabindex="0">
    <table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>
  </section>`;
}
