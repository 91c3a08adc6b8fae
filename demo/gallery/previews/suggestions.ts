import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Suggestions and see all",
  group: "Controllers",
  order: 5,
  badges: ["Dropdown", "Palette"],
  description:
    "A popup can offer something before the first key, and lead on to a page with all the results.",
  samples: [
    {
      title: "Suggestions",
      hint: "Click the field. The server is asked then, and its answer comes back when you erase your text.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "suggested",
          dropdown: true,
          suggestions: true,
          clearButton: true,
          labels: { search: "Search with suggestions" },
        }),
    },
    {
      title: "Enter leads to a page",
      hint: "Type “search”, and press Enter with nothing highlighted.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "leading",
          dropdown: true,
          submitUrl: "/gallery/search/blog",
          searchButton: true,
          searchButtonText: "See all",
          labels: { search: "Search, then see all" },
        }),
    },
  ],
  options: [
    {
      name: "suggestions",
      type: "boolean",
      default: false,
      meaning: "A popup asks the server for the empty query when it opens.",
    },
    {
      name: "submitUrl",
      type: "string",
      meaning: "The page that a popup visits on Enter with nothing highlighted, and from its search button.",
    },
  ],
} satisfies Preview;
