import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Parameter name",
  group: "Searching",
  order: 3,
  badges: ["Forms", "History"],
  description:
    "Name the query as your back end expects it, send more parameters along, and keep them in the URL.",
  samples: [
    {
      title: "A nested name, kept in the URL",
      hint: "Search, watch the address bar, then go Back.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "named",
          paramName: "q[title_cont]",
          params: { category: "Guides" },
          history: "push",
          labels: { search: "Search the guides" },
        }),
    },
  ],
  options: [
    { name: "paramName", type: "string", default: "q", meaning: "The query’s parameter." },
    { name: "params", type: "object", meaning: "More hidden inputs. An array repeats the name." },
    {
      name: "history",
      type: "string",
      default: "auto",
      allowed: ["auto", "push", "replace", "off"],
      meaning: "Auto is push for an inline widget that searches its own page, else off.",
    },
  ],
} satisfies Preview;
