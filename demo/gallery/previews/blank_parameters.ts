import { CATEGORIES } from "../backends/sample_posts.js";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Blank parameters",
  group: "Searching",
  order: 3.5,
  badges: ["Forms", "History"],
  description:
    "A form sends every control, filled or not. Leave the empty ones out, for a URL that is fit to share.",
  samples: [
    {
      title: "Only what is filled in",
      hint: "Search, and the address ends in ?q=turbo, not ?category=&q=turbo. Then choose a category.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "tidy",
          omitBlank: true,
          scope: CATEGORIES,
          scopeParam: "category",
          history: "push",
          labels: { search: "Search with a short URL" },
        }),
    },
  ],
  options: [
    {
      name: "omitBlank",
      type: "boolean",
      default: false,
      meaning: "Leaves empty parameters out of the request and the URL.",
    },
  ],
} satisfies Preview;
