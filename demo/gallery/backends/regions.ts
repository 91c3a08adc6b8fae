import { Hono } from "hono";
import { html, searchResults } from "hotwire-live-search/helpers";
import { resultList } from "../../components/result_group.js";
import { answer } from "./answer.js";
import { findPosts, POSTS, postResult } from "./sample_posts.js";

export const regions = new Hono();

regions.get("/counted", (c) => {
  const found = findPosts(c.req.query("q"));
  return answer(
    c,
    html`<p class="count" id="post-count">${found.length} of ${POSTS.length} posts</p>
      ${searchResults({ id: "counted", count: found.length }, resultList(found.map(postResult)))}`,
  );
});

regions.get("/rows", (c) => {
  const rows = findPosts(c.req.query("q")).map(
    ({ title, minutes }) => html`<tr><td>${title}</td><td>${minutes}</td></tr>`,
  );
  // The frame carries only the count. A parser drops a tbody that has no table around it.
  return answer(
    c,
    html`${searchResults({ id: "rows", count: rows.length })}
      <table><tbody id="post-rows">${rows}</tbody></table>`,
  );
});
