import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Regions",
  group: "Searching",
  order: 8,
  badges: ["Counts", "Facets", "Tables"],
  description:
    "An element outside the frame can follow the search. It is updated from the element with the same id in the response. The People page updates its facets, chips and Export link this way.",
  samples: [
    {
      title: "A count above the field",
      hint: "Try “turbo”. The attribute names a frame only because this page has two widgets.",
      showsSurroundings: true,
      render: () => html`
        <p class="count" id="post-count" data-live-search-region="counted">12 posts</p>
        ${liveSearch({
          url: "/gallery/search/counted",
          turboFrame: "counted",
          labels: { search: "Search and count" },
        })}
      `,
    },
    {
      title: "The body of a table",
      hint: "A frame cannot stand inside a table. A region can, and the frame then holds only the count.",
      files: ["backends/regions.ts"],
      showsSurroundings: true,
      render: () => html`
        ${liveSearch({
          url: "/gallery/search/rows",
          turboFrame: "rows",
          highlight: true,
          labels: { search: "Search the table" },
        })}
        <div class="table">
          <table>
            <thead><tr><th>Title</th><th>Minutes</th></tr></thead>
            <tbody id="post-rows" data-live-search-region="rows">
              <tr><td colspan="2">Type a title, such as “search”.</td></tr>
            </tbody>
          </table>
        </div>
      `,
    },
  ],
  options: [],
} satisfies Preview;
