import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Picker",
  group: "Controllers",
  order: 7,
  badges: ["live-search-picker", "Forms"],
  description:
    "Picks one record into a form of your own. The form sends the picked value, and never the query.",
  samples: [
    {
      title: "Required",
      hint: "Try “turbo”. Save shows what the form sent.",
      showsSurroundings: true,
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="link_post_id">Post</label>
            ${liveSearch({
              url: "/gallery/search/picks",
              turboFrame: "linked",
              pickName: "link[post_id]",
              required: true,
            })}
          </div>
          <div class="form__buttons"><button class="button button--primary">Save</button></div>
        </form>
      `,
    },
    {
      title: "With a value",
      hint: "Type something else and leave the field: the label comes back. Reset restores the first pick.",
      files: ["backends/picks.ts"],
      showsSurroundings: true,
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="featured-post">Featured post</label>
            ${liveSearch({
              url: "/gallery/search/picks",
              turboFrame: "featured",
              pickName: "featured_id",
              pickValue: 2,
              value: "Debouncing a search field",
              inputId: "featured-post",
              suggestions: true,
              clearButton: true,
            })}
          </div>
          <div class="form__buttons">
            <button class="button button--primary">Save</button>
            <button class="button" type="reset">Reset</button>
          </div>
        </form>
      `,
    },
  ],
  options: [
    {
      name: "pickName",
      type: "string",
      meaning: "Makes a picker: the name under which the form around it sends the picked value.",
    },
    {
      name: "pickValue",
      type: "string or number",
      meaning: "The value that is picked at first. The value option is its label.",
    },
    { name: "required", type: "boolean", default: false, meaning: "The form cannot be sent without a pick." },
    {
      name: "inputId",
      type: "string",
      meaning: "The field’s id, for a label. A picker makes one from its name, as Rails does.",
    },
  ],
} satisfies Preview;
