import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Voice",
  group: "Controllers",
  order: 2,
  badges: ["voice-search", "Web Speech API"],
  description:
    "A microphone button, where the browser can recognise speech. Browsers may send the audio to their vendor.",
  samples: [
    {
      title: "Dictate a query",
      hint: "Press the microphone and say “turbo”. No button means that this browser has no recogniser.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "spoken",
          voiceSearch: true,
          voiceLang: "en-US",
          clearButton: true,
          labels: { search: "Search by speaking" },
        }),
    },
  ],
  options: [
    { name: "voiceSearch", type: "boolean", default: false, meaning: "Adds the microphone button." },
    { name: "voiceLang", type: "string", meaning: "A language tag. Without it, the page’s language." },
  ],
} satisfies Preview;
