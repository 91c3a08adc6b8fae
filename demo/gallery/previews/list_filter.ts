import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";

export default {
  title: "List filter",
  group: "Controllers",
  order: 9,
  badges: ["live-search-filter", "No server"],
  description:
    "Filters a list that is already on the page. It needs no form, no helper and no Turbo, so the markup is the same on every back end.",
  samples: [
    {
      title: "Groups, keywords and an empty state",
      hint: "Try “lodz”, or “brazil”, which is only a keyword.",
      render: () => html`
        <div class="form" data-controller="live-search-filter">
          <label class="form__field">
            Filter the offices
            <input type="search" data-live-search-filter-target="input">
          </label>
          <section class="offices" data-live-search-filter-target="group">
            <h3>Europe</h3>
            <ul>
              <li data-live-search-filter-target="item" data-keywords="Poland">Łódź</li>
              <li data-live-search-filter-target="item" data-keywords="Norway">Oslo</li>
              <li data-live-search-filter-target="item" data-keywords="Switzerland">Zürich</li>
            </ul>
          </section>
          <section class="offices" data-live-search-filter-target="group">
            <h3>Americas</h3>
            <ul>
              <li data-live-search-filter-target="item" data-keywords="Canada">Montréal</li>
              <li data-live-search-filter-target="item" data-keywords="Brazil">São Paulo</li>
            </ul>
          </section>
          <p class="count" hidden data-live-search-filter-target="empty">No office matches.</p>
        </div>
      `,
    },
  ],
  options: [],
} satisfies Preview;
