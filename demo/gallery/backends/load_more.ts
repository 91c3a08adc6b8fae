import { type Context, Hono } from "hono";
import { html, searchResults } from "hotwire-live-search/helpers";
import { type Result, resultList, resultRows } from "../../components/result_group.js";
import { paginate, withParams } from "../../lib/paging.js";
import { acceptsStream, streamAnswer } from "../../lib/turbo_stream.js";
import { countPlaces, searchPlaces } from "../../places/search.js";
import { asResult } from "../../places/views.js";
import { answer, askingFrame } from "./answer.js";

export const loadMore = new Hono();

// A link asks for a stream, which appends the rows and replaces the link.
loadMore.get("/more", (c) => {
  const { found, count, next } = findPage(c, 5);
  const id = c.req.query("list") === "popup" ? "more-popup" : "more-inline";
  const link = next && html`<a class="more" id="${id}-link" href="${next}" data-turbo-stream>Load more</a>`;

  if (!acceptsStream(c)) {
    const list = html`<ul class="results" id="${id}-rows">${resultRows(found)}</ul>${link}`;
    return answer(c, searchResults({ id, count }, count > 0 && list));
  }
  return streamAnswer(
    c,
    html`<turbo-stream action="append" target="${id}-rows"><template>${resultRows(found)}</template></turbo-stream>
      <turbo-stream action="replace" target="${id}-link"><template>${link}</template></turbo-stream>`,
  );
});

// Each page ends in a lazy frame for the next. Without target="_top", a link would open inside that frame.
loadMore.get("/endless", (c) => {
  const { found, count, page, next } = findPage(c, 15);
  const rest =
    next &&
    html`<turbo-frame id="endless-${page + 1}" src="${next}" loading="lazy" target="_top">
      <p class="loading">Loading…</p>
    </turbo-frame>`;
  const id = askingFrame(c);
  return answer(
    c,
    searchResults(page === 1 ? { id, count } : { id }, count > 0 && [resultList(found), rest]),
  );
});

function findPage(
  c: Context,
  perPage: number,
): { found: Result[]; count: number; page: number; next?: string } {
  const query = { text: c.req.query("q") ?? "" };
  const { count, page, pages, offset } = paginate(countPlaces(query), perPage, c.req.query("page"));
  const next = page < pages ? withParams(c.req.url, { page: page + 1 }) : undefined;
  return { found: searchPlaces(query, perPage, offset).map(asResult), count, page, next };
}
