import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Dropdown",
  group: "Controllers",
  order: 3,
  badges: ["css-highlight-nav", "Popover"],
  description: "Results in a popup under the field, for a navigation bar. No ancestor can clip it.",
  samples: [
    {
      title: "In a bar that hides its overflow",
      hint: "Try “turbo” or “search”. Arrows move, Enter opens, Escape closes.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "dropdown",
          dropdown: true,
          size: "sm",
          highlight: true,
          class: "sample__bar",
          labels: { search: "Search from the bar" },
        }),
    },
  ],
  options: [
    {
      name: "dropdown",
      type: "boolean",
      default: false,
      meaning: "The frame is a popup under the field. Not together with modal.",
    },
  ],
} satisfies Preview;
