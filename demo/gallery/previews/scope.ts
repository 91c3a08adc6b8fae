import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Scope and filters",
  group: "Searching",
  order: 1,
  badges: ["Forms"],
  description: "Every control of the form is part of the search, and a change to one searches at once.",
  samples: [
    {
      title: "Scope",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "scoped",
          scope: [
            { value: "", label: "All" },
            { value: "Guides", label: "Guides" },
            { value: "Stories", label: "Stories" },
            { value: "Releases", label: "Releases" },
          ],
          scopeParam: "category",
          scopeDefault: "Guides",
          labels: { search: "Search by category" },
        }),
    },
    {
      title: "Filters",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "filtered",
          filters: html`<label><input type="checkbox" name="short" value="1"> Five minutes or less</label>`,
          labels: { search: "Search with filters" },
        }),
    },
  ],
  options: [
    { name: "scope", type: "{ value, label }[]", meaning: "A select before the field." },
    { name: "scopeDefault", type: "string or number", meaning: "The selected value. Without it, the first." },
    { name: "scopeParam", type: "string", default: "scope", meaning: "The select’s parameter." },
    { name: "filters", type: "slot", meaning: "More form controls, under the field." },
  ],
} satisfies Preview;
