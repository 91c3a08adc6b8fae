import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";

export default {
  title: "Picker with JSON",
  group: "Controllers",
  order: 8,
  badges: ["live-search-picker", "Avatars", "Paging"],
  description:
    "Give a picker the URL of a JSON endpoint that you already have. An item’s image and detail become a picture and a second line.",
  samples: [
    {
      title: "Avatars, a second line and more pages",
      hint: "Scroll to the end of the list for the next 20 people, or try “fern”.",
      files: ["backends/json.ts"],
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="owner">Owner</label>
            <select id="owner" name="owner_id" data-controller="live-search-picker"
              data-live-search-picker-url-value="/gallery/search/colleagues"
              data-live-search-picker-highlight-value="true">
              <option value="">Nobody</option>
            </select>
          </div>
          <div class="form__buttons">
            <button class="button button--primary">Save</button>
          </div>
        </form>
      `,
    },
    {
      title: "Several picks from one search",
      hint: "Type “ada” and pick two: keepQuery keeps the text, and your place in the list.",
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="reviewers">Reviewers</label>
            <select id="reviewers" name="reviewer_ids[]" multiple data-controller="live-search-picker"
              data-live-search-picker-url-value="/gallery/search/colleagues"
              data-live-search-picker-keep-query-value="true">
              <option value="37" data-pick-image="/gallery/search/avatars/37" selected>Hana Brightwater</option>
            </select>
          </div>
          <div class="form__buttons">
            <button class="button button--primary">Save</button>
          </div>
        </form>
      `,
    },
    {
      title: "An answer of another shape",
      hint: "Three dotted paths say where the list, the value and the label are. Try “turbo”.",
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="article">Article</label>
            <select id="article" name="article" data-controller="live-search-picker"
              data-live-search-picker-url-value="/gallery/search/articles"
              data-live-search-picker-items-key-value="search.hits"
              data-live-search-picker-value-key-value="key"
              data-live-search-picker-label-key-value="fields.title">
              <option value="">None</option>
            </select>
          </div>
          <div class="form__buttons">
            <button class="button button--primary">Save</button>
          </div>
        </form>
      `,
    },
    {
      title: "Groups, and options that are always there",
      hint: "groupKey groups the people by team. “Anyone on my team” is the select’s own option.",
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="assignee">Assignee</label>
            <select id="assignee" name="assignee" data-controller="live-search-picker"
              data-live-search-picker-url-value="/gallery/search/colleagues"
              data-live-search-picker-group-key-value="detail">
              <option value="none" data-pick-always="true" selected>Unassigned</option>
              <option value="team" data-pick-always="true">Anyone on my team</option>
            </select>
          </div>
          <div class="form__buttons">
            <button class="button button--primary">Save</button>
          </div>
        </form>
      `,
    },
  ],
  options: [
    {
      name: "keepQuery",
      type: "boolean",
      default: false,
      meaning: "A picker of several values keeps its text and its place in the list after a pick.",
    },
    {
      name: "itemsKey",
      type: "string",
      meaning: "The path to the list, if it is not the answer itself or its results, items, data or options.",
    },
    { name: "valueKey", type: "string", meaning: "The path to an item’s value, if it is not value or id." },
    {
      name: "labelKey",
      type: "string",
      meaning: "The path to an item’s label, if it is not label, text, name or title.",
    },
    { name: "groupKey", type: "string", meaning: "The path to the name of an item’s group, in a flat list." },
  ],
} satisfies Preview;
