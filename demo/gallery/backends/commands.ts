import { Hono } from "hono";
import { searchResults } from "hotwire-live-search/helpers";
import { SECTIONS } from "../../components/layout.js";
import { resultGroup } from "../../components/result_group.js";
import { matches } from "../../lib/text.js";
import { answer } from "./answer.js";
import { findPosts, postResult } from "./sample_posts.js";

export const commands = new Hono().get("/commands", (c) => {
  const query = c.req.query("q") ?? "";
  const pages = SECTIONS.filter(({ title }) => matches(title, query));
  const posts = findPosts(query).map(postResult);
  const count = pages.length + posts.length;
  return answer(
    c,
    searchResults({ id: "commands", count }, [resultGroup("Go to", pages), resultGroup("Posts", posts)]),
  );
});
