import { Hono } from "hono";
import { type Html, html, searchResults } from "hotwire-live-search/helpers";
import { pagination } from "../../components/pagination.js";
import { paginate } from "../../lib/paging.js";
import { answer } from "./answer.js";
import { findPosts, type Post, postPath } from "./sample_posts.js";

const PER_PAGE = 3;

export const blog = new Hono().get("/blog", (c) => answer(c, blogResults(c.req.url)));

export function blogResults(url: string): Html {
  const { q, category, page } = Object.fromEntries(new URL(url).searchParams);
  const found = findPosts(q, category);
  const paging = paginate(found.length, PER_PAGE, page);
  return searchResults({ id: "blog", count: found.length }, [
    found.slice(paging.offset, paging.offset + PER_PAGE).map(teaser),
    pagination(paging, url, "blog"),
  ]);
}

function teaser(post: Post): Html {
  return html`<article class="teaser">
    <h3><a href="${postPath(post)}">${post.title}</a></h3>
    <p>${post.summary}</p>
    <small>${post.category} · ${post.minutes} min</small>
  </article>`;
}
