import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Shapes",
  group: "Field",
  order: 3,
  badges: ["CSS"],
  description: "Three outlines. Attached parts share the one outline and the one focus ring.",
  samples: [
    {
      title: "Square",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "shape-square",
          shape: "square",
          searchButton: true,
          labels: { search: "Square search" },
        }),
    },
    {
      title: "Rounded",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "shape-rounded",
          shape: "rounded",
          searchButton: true,
          labels: { search: "Rounded search" },
        }),
    },
    {
      title: "Pill",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "shape-pill",
          shape: "pill",
          searchButton: true,
          labels: { search: "Pill search" },
        }),
    },
  ],
  options: [
    {
      name: "shape",
      type: "string",
      default: "rounded",
      allowed: ["square", "rounded", "pill"],
      meaning: "The corners.",
    },
  ],
} satisfies Preview;
