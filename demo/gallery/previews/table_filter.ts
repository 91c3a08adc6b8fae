import { html } from "hotwire-live-search/helpers";
import { CATEGORIES } from "../backends/sample_posts.js";
import { postsTable } from "../backends/table.js";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Table filter",
  group: "Examples",
  order: 3,
  badges: ["Filters", "refreshOn"],
  description: "A table that narrows as you type. The People page goes on to sorting, paging and writes.",
  samples: [
    {
      title: "The table and its server",
      files: ["backends/table.ts"],
      render: () => html`
        ${liveSearch({
          url: "/gallery/search/table",
          turboFrame: "table",
          placeholder: "Filter by title",
          scope: CATEGORIES,
          scopeParam: "category",
          debounce: 100,
          clearButton: true,
          refreshOn: "posts:changed",
        })}
        ${postsTable({})}
      `,
    },
  ],
  options: [
    {
      name: "refreshOn",
      type: "string or string[]",
      meaning: "Events on the document that rerun the current search.",
    },
  ],
} satisfies Preview;
