import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Highlighting",
  group: "Searching",
  order: 6,
  badges: ["CSS Custom Highlight API"],
  description:
    "Marks the query’s words in the results, ignoring case and accents, without changing their markup.",
  samples: [
    {
      title: "Marked results",
      hint: "Try “cafe”, or “lodz sao”.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "marked",
          highlight: true,
          labels: { search: "Search with marks" },
        }),
    },
  ],
  options: [{ name: "highlight", type: "boolean", default: false, meaning: "Marks the query’s words." }],
} satisfies Preview;
