import { html, searchResults } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Basic use",
  group: "Field",
  order: 1,
  badges: ["live-search", "Works without JavaScript"],
  description:
    "A GET form and the frame that it searches into. The server answers with a frame of the same id.",
  samples: [
    {
      title: "A field and its results",
      hint: "Try “turbo” or “search”. The other TypeScript samples leave the second line out.",
      render: () => html`
        ${liveSearch({ url: "/gallery/search/posts", turboFrame: "basic" })}
        ${searchResults({ id: "basic" })}
      `,
    },
    {
      title: "With a value and a placeholder",
      hint: "Pass the request’s query as the value. Press Enter to search it.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "valued",
          value: "turbo",
          placeholder: "Search the blog",
          labels: { search: "Search the blog" },
        }),
    },
    {
      title: "Disabled",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "disabled",
          disabled: true,
          labels: { search: "Search is off" },
        }),
    },
  ],
  options: [
    {
      name: "url",
      type: "string",
      required: true,
      meaning: "The form’s action. Its query string becomes hidden inputs.",
    },
    {
      name: "turboFrame",
      type: "string",
      required: true,
      meaning: "Id of the frame that shows the results.",
    },
    {
      name: "value",
      type: "anything",
      default: "",
      meaning: "The current query, as your query parser hands it over.",
    },
    { name: "placeholder", type: "string", default: "Search...", meaning: "Shown in the empty field." },
    { name: "autofocus", type: "boolean", default: false, meaning: "Focuses the field when the page loads." },
    { name: "disabled", type: "boolean", default: false, meaning: "No search by any route." },
  ],
} satisfies Preview;
