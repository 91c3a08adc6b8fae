import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Shortcut",
  group: "Field",
  order: 5,
  badges: ["Keyboard"],
  description:
    "A key that focuses the field, on any keyboard layout. The badge says ⌘ on Apple systems and Ctrl elsewhere.",
  samples: [
    {
      title: "With ⌘ or Ctrl",
      hint: "Press the full stop with ⌘ or Ctrl. K belongs to this page’s own palette.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "modified",
          shortcut: ".",
          labels: { search: "Search by shortcut" },
        }),
    },
    {
      title: "A bare key",
      hint: "Press the slash. In a text field it is typed as usual.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "bare",
          shortcut: "/",
          shortcutModifier: false,
          labels: { search: "Search by slash" },
        }),
    },
  ],
  options: [
    {
      name: "shortcut",
      type: "string or false",
      meaning: 'One character. It is "k" in a palette unless you say otherwise.',
    },
    { name: "shortcutModifier", type: "boolean", default: true, meaning: "Whether ⌘ or Ctrl is needed." },
    { name: "shortcutHint", type: "boolean", default: true, meaning: "Whether the badge shows." },
  ],
} satisfies Preview;
