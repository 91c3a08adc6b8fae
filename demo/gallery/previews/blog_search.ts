import { html } from "hotwire-live-search/helpers";
import { blogResults } from "../backends/blog.js";
import { CATEGORIES } from "../backends/sample_posts.js";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Blog search",
  group: "Examples",
  order: 1,
  badges: ["Paging", "History"],
  description: "A search page with a scope, paging, recent searches and a URL that can be shared.",
  samples: [
    {
      title: "The page and its server",
      files: ["backends/blog.ts"],
      render: () => html`
        ${liveSearch({
          url: "/gallery/search/blog",
          turboFrame: "blog",
          history: "push",
          placeholder: "Search the blog",
          scope: CATEGORIES,
          scopeParam: "category",
          clearButton: true,
          highlight: true,
          recentSearches: true,
          recentSearchesKey: "gallery_blog",
        })}
        ${blogResults("http://localhost/gallery/search/blog")}
      `,
    },
  ],
  options: [],
} satisfies Preview;
