import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";

export default {
  title: "Hand-written HTML",
  group: "Adapting",
  order: 3,
  badges: ["Rails", "Django", "Laravel"],
  description: "The helper and the element are optional. Targets are enough, and no data-action is needed.",
  samples: [
    {
      title: "Three lines and a frame",
      hint: "It has the page’s own styles, and the same behaviour as the rest.",
      render: () => html`
        <form action="/gallery/search/posts" data-controller="live-search" data-turbo-frame="by-hand">
          <input type="search" name="q" aria-label="Search" data-live-search-target="input">
        </form>
        <turbo-frame id="by-hand"></turbo-frame>
      `,
    },
  ],
  options: [],
} satisfies Preview;
