import { Hono } from "hono";
import { type Html, searchResults } from "hotwire-live-search/helpers";
import { dataTable } from "../../components/data_table.js";
import { answer } from "./answer.js";
import { findPosts } from "./sample_posts.js";

export const table = new Hono().get("/table", (c) => answer(c, postsTable(c.req.query())));

export function postsTable({ q, category }: Record<string, string>): Html {
  const rows = findPosts(q, category).map((post) => [post.title, post.category, post.minutes]);
  return searchResults(
    { id: "table", count: rows.length },
    rows.length > 0 && dataTable("Posts", ["Title", "Category", "Minutes"], rows),
  );
}
