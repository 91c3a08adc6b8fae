import { Hono } from "hono";
import { html, searchResults } from "hotwire-live-search/helpers";
import { resultList } from "../../components/result_group.js";
import { matches } from "../../lib/text.js";
import { answer, askingFrame } from "./answer.js";
import { CATEGORIES, findPosts, postResult } from "./sample_posts.js";

export const pages = new Hono();

// Each category is a link to a further page.
pages.get("/categories", (c) => {
  const links = CATEGORIES.filter(({ value, label }) => value && matches(label, c.req.query("q") ?? "")).map(
    ({ value, label }) =>
      html`<li><a href="/gallery/search/categories/${value}" data-live-search-page="${label}">${label}</a></li>`,
  );
  return answer(
    c,
    searchResults(
      { id: askingFrame(c), count: links.length },
      links.length > 0 && html`<ul class="results">${links}</ul>`,
    ),
  );
});

pages.get("/categories/:category", (c) => {
  const posts = findPosts(c.req.query("q"), c.req.param("category")).map(postResult);
  return answer(
    c,
    searchResults({ id: askingFrame(c), count: posts.length }, posts.length > 0 && resultList(posts)),
  );
});
