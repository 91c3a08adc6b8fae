import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Load more",
  group: "Searching",
  order: 9,
  badges: ["Paging", "Turbo Streams", "Lazy frames"],
  description:
    "A Turbo Stream link and a lazy frame both work without any option. Added rows are marked and announced, and in a popup the arrows reach them.",
  samples: [
    {
      title: "A stream link",
      hint: "These samples search the places. Try “spring”.",
      render: () =>
        liveSearch({
          url: "/gallery/search/more",
          turboFrame: "more-inline",
          highlight: true,
          labels: { search: "Search with a link for more" },
        }),
    },
    {
      title: "A stream link in a dropdown",
      hint: "The link is the last option, and choosing it leaves the popup open.",
      render: () =>
        liveSearch({
          url: "/gallery/search/more?list=popup",
          turboFrame: "more-popup",
          dropdown: true,
          highlight: true,
          labels: { search: "Dropdown with a link for more" },
        }),
    },
    {
      title: "A lazy frame at the list’s end",
      hint: "Scroll, or hold the down arrow.",
      files: ["backends/load_more.ts"],
      render: () =>
        liveSearch({
          url: "/gallery/search/endless",
          turboFrame: "endless",
          dropdown: true,
          highlight: true,
          labels: { search: "Search an endless list" },
        }),
    },
  ],
  options: [
    {
      name: "pagePath",
      type: "string",
      default: "page/N",
      meaning: "How a path such as /posts/page/2 ends, with N for the number. Not needed for ?page=2.",
    },
  ],
} satisfies Preview;
