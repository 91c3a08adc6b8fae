import { Hono } from "hono";
import { html, searchResults } from "hotwire-live-search/helpers";
import { answer, report } from "./answer.js";
import { findPosts, POSTS } from "./sample_posts.js";

export const actions = new Hono();

// Each form is what Rails' button_to writes. The role makes its button an option.
actions.get("/actions", (c) => {
  const forms = findPosts(c.req.query("q")).map(
    ({
      id,
      title,
    }) => html`<form method="post" action="/gallery/search/actions/${id}" data-turbo-confirm="Publish “${title}”?">
      <button type="submit" role="option">Publish “${title}”</button>
    </form>`,
  );
  return answer(c, searchResults({ id: "actions", count: forms.length }, forms));
});

actions.post("/actions/:id", (c) => {
  const post = POSTS[Number(c.req.param("id")) - 1];
  return post ? report(c, `Published “${post.title}”.`) : c.notFound();
});
