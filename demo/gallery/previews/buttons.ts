import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Buttons and spinner",
  group: "Field",
  order: 4,
  badges: ["live-search"],
  description:
    "The clear button shows when there is text. The spinner takes the place of the icon, so nothing shifts.",
  samples: [
    {
      title: "Clear button and spinner",
      hint: "This server takes 700 ms. Escape clears too.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts?delay=700",
          turboFrame: "spinner",
          clearButton: true,
          loadingIndicator: true,
          labels: { search: "Slow search" },
        }),
    },
    {
      title: "Search button",
      hint: "The button and Enter search at once.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "button",
          searchButton: true,
          searchButtonText: "Find",
          labels: { search: "Find posts" },
        }),
    },
  ],
  options: [
    { name: "clearButton", type: "boolean", default: false, meaning: "A button that empties the field." },
    {
      name: "loadingIndicator",
      type: "boolean",
      default: false,
      meaning: "A spinner while a search is in flight. A palette has one unless you say otherwise.",
    },
    {
      name: "searchButton",
      type: "boolean",
      default: false,
      meaning: "A submit button attached to the field.",
    },
    { name: "searchButtonText", type: "string", default: "Search", meaning: "Its text." },
  ],
} satisfies Preview;
