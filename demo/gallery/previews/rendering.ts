import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Morphing and streams",
  group: "Searching",
  order: 7,
  badges: ["Turbo"],
  description:
    "Results replace the frame’s content. They can morph it, or arrive as a Turbo Stream that changes several places.",
  samples: [
    {
      title: "Morph",
      hint: "Rows that stay keep their elements.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "morphed",
          morph: true,
          labels: { search: "Morphing search" },
        }),
    },
    {
      title: "Turbo Stream",
      hint: "One answer updates the count and the list. No frame is needed.",
      render: () => html`
        ${liveSearch({ url: "/gallery/search/posts", turboStream: true })}
        <p class="count" id="streamed-count"></p>
        <div id="streamed-posts"></div>
      `,
    },
  ],
  options: [
    {
      name: "morph",
      type: "boolean",
      default: false,
      meaning: "Morphs the results in place of replacing them.",
    },
    { name: "turboStream", type: "boolean", default: false, meaning: "Asks for a Turbo Stream answer." },
  ],
} satisfies Preview;
