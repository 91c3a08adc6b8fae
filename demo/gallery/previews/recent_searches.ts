import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Recent searches",
  group: "Controllers",
  order: 1,
  badges: ["recent-searches", "css-highlight-nav"],
  description:
    "Searches are kept in localStorage, and offered while the empty field has the focus. Half-typed queries are not kept.",
  samples: [
    {
      title: "The last three",
      hint: "Search a few times, then clear the field. Arrows and Enter pick; Delete removes.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "recent",
          recentSearches: true,
          recentSearchesLimit: 3,
          recentSearchesKey: "gallery_recent",
          clearButton: true,
          labels: { search: "Search with history" },
        }),
    },
  ],
  options: [
    { name: "recentSearches", type: "boolean", default: false, meaning: "Remembers and offers searches." },
    { name: "recentSearchesLimit", type: "number", default: 5, meaning: "How many are kept." },
    {
      name: "recentSearchesKey",
      type: "string",
      default: "rui_recent_searches",
      meaning: "The localStorage key. Give each signed-in user their own.",
    },
  ],
} satisfies Preview;
