import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Palette",
  group: "Controllers",
  order: 4,
  badges: ["css-highlight-nav", "Dialog"],
  description: "A button that opens a modal dialog with the field and the frame inside it.",
  samples: [
    {
      title: "Built in",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "palette",
          modal: true,
          shortcut: ".",
          labels: { search: "Search in a palette" },
        }),
    },
    {
      title: "Your own trigger and idle state",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "own-palette",
          modal: true,
          shortcut: false,
          trigger: "Browse the blog",
          modalEmptyState: html`Type a title, such as <b>turbo</b>.`,
          labels: { search: "Browse the blog" },
        }),
    },
  ],
  options: [
    { name: "modal", type: "boolean", default: false, meaning: "A command palette." },
    { name: "trigger", type: "slot", meaning: "Content of the button." },
    { name: "modalEmptyState", type: "slot", meaning: "Shown while the field is empty." },
    {
      name: "results",
      type: "slot",
      meaning: "What the frame of a palette or dropdown holds before a search.",
    },
  ],
} satisfies Preview;
