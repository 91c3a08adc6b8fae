import { type Context, Hono } from "hono";
import { type Html, html, liveSearch, searchResults } from "hotwire-live-search/helpers";
import { page } from "../components/layout.js";
import { type Result, resultGroup } from "../components/result_group.js";
import { matches } from "../lib/text.js";
import { actions } from "./backends/actions.js";
import { answer } from "./backends/answer.js";
import { avatars } from "./backends/avatars.js";
import { blog } from "./backends/blog.js";
import { commands } from "./backends/commands.js";
import { countries } from "./backends/countries.js";
import { json } from "./backends/json.js";
import { loadMore } from "./backends/load_more.js";
import { pages } from "./backends/pages.js";
import { picks } from "./backends/picks.js";
import { posts } from "./backends/posts.js";
import { records } from "./backends/records.js";
import { regions } from "./backends/regions.js";
import { table } from "./backends/table.js";
import { TOPICS } from "./topics.js";
import { overview, sidebar, topicPage } from "./views.js";

const palette = liveSearch({
  url: "/gallery/find",
  turboFrame: "palette-results",
  modal: true,
  size: "sm",
  debounce: 50,
  placeholder: "Find a topic or option",
  labels: { search: "Search the gallery" },
  highlight: true,
  results: resultGroup("Topics", findTopics("")),
  modalEmptyState: "",
});

export const gallery = new Hono();

gallery.get("/", (c) => galleryPage(c, "Gallery", overview()));

for (const topic of TOPICS) {
  const content = topicPage(topic);
  gallery.get(topic.path.replace("/gallery", ""), (c) => galleryPage(c, topic.title, content));
}

gallery.get("/find", (c) => {
  const query = c.req.query("q") ?? "";
  const [topics, options] = [findTopics(query), findOptions(query)];
  const content = html`${resultGroup("Topics", topics)}${resultGroup("Options", options)}`;
  return answer(c, searchResults({ id: "palette-results", count: topics.length + options.length }, content));
});

for (const backend of [
  posts,
  blog,
  commands,
  countries,
  table,
  regions,
  loadMore,
  actions,
  pages,
  picks,
  records,
  json,
  avatars,
])
  gallery.route("/search", backend);

function galleryPage(c: Context, title: string, content: Html): Response {
  return page(c, { title, palette, sidebar: sidebar(c.req.path) }, content);
}

function findTopics(query: string): Result[] {
  const found = TOPICS.filter(({ title, badges }) => matches(`${title} ${badges.join(" ")}`, query));
  return found.map(({ path, title, group }) => ({ href: path, title, detail: group }));
}

function findOptions(query: string): Result[] {
  return TOPICS.flatMap(({ path, title, options }) =>
    options
      .filter(({ name }) => matches(name, query))
      .map(({ name }) => ({ href: `${path}#option-${name}`, title: name, detail: title })),
  );
}
