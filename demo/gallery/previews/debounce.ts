import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Debounce and length",
  group: "Searching",
  order: 2,
  badges: ["live-search"],
  description:
    "Typing waits for a pause. Enter, a paste and a filter do not, and a query seen before shows at once.",
  samples: [
    {
      title: "No wait",
      hint: "Every keystroke is sent, and only the newest answer is shown.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "instant",
          debounce: 0,
          labels: { search: "Instant search" },
        }),
    },
    {
      title: "A long wait",
      hint: "Search “turbo”, then “search”, then “turbo” again: the log says cached.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "patient",
          debounce: 1000,
          labels: { search: "Patient search" },
        }),
    },
    {
      title: "Three to twelve characters",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "bounded",
          minLength: 3,
          maxLength: 12,
          labels: { search: "Bounded search" },
        }),
    },
  ],
  options: [
    {
      name: "debounce",
      type: "number",
      default: 300,
      meaning: "Milliseconds of quiet before a typed query is sent.",
    },
    {
      name: "minLength",
      type: "number",
      default: 1,
      meaning: "Shorter queries get a hint and are not sent.",
    },
    {
      name: "maxLength",
      type: "number",
      default: 500,
      meaning: "Longer queries get an error and are not sent.",
    },
    {
      name: "cache",
      type: "boolean",
      default: true,
      meaning: "Shows a query seen before at once, then checks it with the server.",
    },
  ],
} satisfies Preview;
