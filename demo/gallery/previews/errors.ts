import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Errors",
  group: "Searching",
  order: 5,
  badges: ["Slow server", "Failing server"],
  description: "When a search fails, the old results stay and the widget offers a retry.",
  samples: [
    {
      title: "A server that answers 500",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts?fail=1",
          turboFrame: "failing",
          labels: { search: "Failing search" },
        }),
    },
    {
      title: "A server slower than the timeout",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts?delay=5000",
          turboFrame: "hanging",
          timeout: 1000,
          loadingIndicator: true,
          errorState: "The archive is taking too long.",
          labels: { search: "Hanging search" },
        }),
    },
  ],
  options: [
    {
      name: "timeout",
      type: "number",
      default: 15000,
      meaning: "Milliseconds to wait for the whole answer.",
    },
    { name: "errorState", type: "slot", meaning: "Shown beside the retry button." },
  ],
} satisfies Preview;
