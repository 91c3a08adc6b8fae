import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Empty state",
  group: "Searching",
  order: 4,
  badges: ["Slots"],
  description: "It shows when the server’s answer has a count of 0, or is a blank frame.",
  samples: [
    {
      title: "Built in",
      hint: "Try “zzz”.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "empty",
          labels: { search: "Search for nothing" },
        }),
    },
    {
      title: "Your own",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "own-empty",
          emptyState: html`<strong>No posts match.</strong><br>Try fewer words.`,
          labels: { search: "Search for less" },
        }),
    },
  ],
  options: [{ name: "emptyState", type: "slot", meaning: "Markup from html, or a string, which is text." }],
} satisfies Preview;
