import { SECTIONS } from "../../components/layout.js";
import { resultGroup } from "../../components/result_group.js";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Command palette",
  group: "Examples",
  order: 2,
  badges: ["Grouped results", "Recent searches"],
  description: "Groups from the server, suggestions before the first keystroke, and recent searches.",
  samples: [
    {
      title: "The palette and its server",
      files: ["backends/commands.ts"],
      render: () =>
        liveSearch({
          url: "/gallery/search/commands",
          turboFrame: "commands",
          modal: true,
          shortcut: ".",
          placeholder: "Type a page or post",
          debounce: 100,
          highlight: true,
          loadingIndicator: true,
          recentSearches: true,
          recentSearchesKey: "gallery_commands",
          results: resultGroup("Go to", SECTIONS),
          modalEmptyState: "",
          labels: { search: "Commands" },
        }),
    },
  ],
  options: [],
} satisfies Preview;
