import { Hono } from "hono";
import { paginate } from "../../lib/paging.js";
import { matches } from "../../lib/text.js";
import { SAMPLE_PEOPLE } from "../../people/sample_people.js";
import { findPosts } from "./sample_posts.js";

const PER_PAGE = 20;

const COLLEAGUES = SAMPLE_PEOPLE.map(({ name, team }, index) => ({
  id: index + 1,
  text: name,
  detail: team,
  image: `/gallery/search/avatars/${index + 1}`,
}));

export const json = new Hono();

// Select2 and Django's admin answer in this shape. While there is more, the picker asks for the next page.
json.get("/colleagues", (c) => {
  const found = COLLEAGUES.filter(({ text }) => matches(text, c.req.query("q") ?? ""));
  const { offset, page, pages } = paginate(found.length, PER_PAGE, c.req.query("page"));
  return c.json({ results: found.slice(offset, offset + PER_PAGE), pagination: { more: page < pages } });
});

// A shape of its own, which the picker has to be told about.
json.get("/articles", (c) => {
  const hits = findPosts(c.req.query("q")).map(({ id, title }) => ({ key: `post-${id}`, fields: { title } }));
  return c.json({ search: { hits } });
});
