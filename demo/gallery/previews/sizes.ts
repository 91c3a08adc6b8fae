import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Sizes",
  group: "Field",
  order: 2,
  badges: ["CSS"],
  description: "There are three heights. The scope, the buttons and the text scale with them.",
  samples: [
    {
      title: "Small, 32px",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "size-sm",
          size: "sm",
          searchButton: true,
          labels: { search: "Small search" },
        }),
    },
    {
      title: "Base, 40px",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "size-base",
          size: "base",
          searchButton: true,
          labels: { search: "Base search" },
        }),
    },
    {
      title: "Large, 44px",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "size-lg",
          size: "lg",
          searchButton: true,
          labels: { search: "Large search" },
        }),
    },
  ],
  options: [
    { name: "size", type: "string", default: "base", allowed: ["sm", "base", "lg"], meaning: "The height." },
  ],
} satisfies Preview;
