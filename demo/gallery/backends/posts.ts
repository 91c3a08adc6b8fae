import { setTimeout as sleep } from "node:timers/promises";
import { type Context, Hono } from "hono";
import { type Html, html, searchResults } from "hotwire-live-search/helpers";
import { page } from "../../components/layout.js";
import { resultList } from "../../components/result_group.js";
import { acceptsStream, streamAnswer } from "../../lib/turbo_stream.js";
import { answer, askingFrame } from "./answer.js";
import { findPosts, POSTS, type Post, postResult } from "./sample_posts.js";

const SHOWN = 4;
const LONGEST_DELAY = 5000;

/** Serves most samples. It can be asked to be slow (`delay`) or to fail (`fail`). */
export const posts = new Hono();

posts.get("/posts", async (c) => {
  await sleep(Math.max(0, Math.min(Number(c.req.query("delay")) || 0, LONGEST_DELAY)));
  if (c.req.query("fail")) return c.text("This server was asked to fail.", 500);

  const id = askingFrame(c);
  const found = search(c);
  if (!acceptsStream(c)) return answer(c, searchResults({ id, count: found.length }, rows(found)));

  const stream = html`<turbo-stream action="update" target="streamed-posts"><template>${rows(found)}</template></turbo-stream>
    <turbo-stream action="update" target="streamed-count"><template>${found.length} found</template></turbo-stream>`;
  return streamAnswer(c, stream);
});

posts.get("/posts/:id", (c) => {
  const post = POSTS[Number(c.req.param("id")) - 1];
  if (!post) return c.notFound();
  const content = html`<div class="narrow"><h1>${post.title}</h1><p class="lead">${post.summary}</p><p>This post is invented. Go Back to return to the sample.</p></div>`;
  return page(c, { title: post.title }, content);
});

function search(c: Context): Post[] {
  const { q, "q[title_cont]": titleContains, category, short } = c.req.query();
  return findPosts(q ?? titleContains, category).filter(({ minutes }) => !short || minutes <= 5);
}

function rows(found: Post[]): Html | undefined {
  if (found.length === 0) return;
  return resultList(found.slice(0, SHOWN).map(postResult));
}
