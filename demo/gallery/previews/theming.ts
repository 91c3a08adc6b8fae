import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Theming",
  group: "Adapting",
  order: 1,
  badges: ["CSS", "Dark mode"],
  description:
    "Set custom properties on the widget or any ancestor. Dark follows the page: try the switch at the top.",
  samples: [
    {
      title: "A theme of your own",
      files: ["previews/theming.css"],
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "themed",
          class: "forest",
          searchButton: true,
          highlight: true,
          labels: { search: "Themed search" },
        }),
    },
  ],
  options: [
    { name: "class", type: "string", meaning: "Classes of the root. Set the width here." },
    { name: "id", type: "string", meaning: "Id of the root." },
    {
      name: "data",
      type: "object",
      meaning: "Data attributes of the root. controller and action add to the kit’s own.",
    },
    { name: "attributes", type: "object", meaning: "Other attributes of the root." },
  ],
} satisfies Preview;
