import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Picker",
  group: "Controllers",
  order: 7,
  badges: ["live-search-picker", "Forms"],
  description:
    "A way to look at your own select, which alone holds the values. The form sends them, and never the query.",
  samples: [
    {
      title: "A select’s own options",
      hint: "Try “pol” or “holland”. Save shows what the form sent.",
      showsSurroundings: true,
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="country">Country</label>
            ${liveSearch({
              pick: html`<select id="country" name="country" required>
                <option value="">Choose a country</option>
                <optgroup label="Europe">
                  <option value="NL" data-keywords="holland">Netherlands</option>
                  <option value="NO">Norway</option>
                  <option value="PL">Poland</option>
                </optgroup>
                <optgroup label="Oceania">
                  <option value="PF">French Polynesia</option>
                  <option value="NZ" disabled>New Zealand</option>
                </optgroup>
              </select>`,
              highlight: true,
            })}
          </div>
          <div class="form__buttons">
            <button class="button button--primary">Save</button>
          </div>
        </form>
      `,
    },
    {
      title: "Options from the server",
      hint: "Type something else and leave the field: the label comes back. Reset restores the first pick.",
      files: ["backends/picks.ts"],
      showsSurroundings: true,
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="featured-post">Featured post</label>
            ${liveSearch({
              pick: html`<select id="featured-post" name="featured_id">
                <option value="">None</option>
                <option value="2" selected>Debouncing a search field</option>
              </select>`,
              url: "/gallery/search/picks",
              turboFrame: "featured",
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
    {
      title: "Several values, and new ones",
      hint: "Type a tag that is not there, or paste “turbo, css, maps”. It takes five.",
      showsSurroundings: true,
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="tags">Tags</label>
            ${liveSearch({
              pick: html`<select id="tags" name="tag_ids[]" multiple>
                <option value="1" selected>Accessibility</option>
                <option value="2">CSS</option>
                <option value="3" selected>Rails</option>
                <option value="4">Stimulus</option>
                <option value="5">Turbo</option>
              </select>`,
              createName: "new_tags[]",
              maxItems: 5,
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
    {
      title: "One that depends on another",
      hint: "Change the country: the town is emptied, and its list follows.",
      showsSurroundings: true,
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="origin">Country of origin</label>
            ${liveSearch({
              pick: html`<select id="origin" name="origin">
                <option value="NO">Norway</option>
                <option value="PL">Poland</option>
              </select>`,
            })}
          </div>
          <div class="form__field">
            <label for="town">Town</label>
            ${liveSearch({
              pick: html`<select id="town" name="town">
                <option value="">Choose a town</option>
                <option selected>Bergen</option>
              </select>`,
              url: "/gallery/search/towns",
              turboFrame: "towns",
              dependsOn: { country: "origin" },
            })}
          </div>
          <div class="form__buttons">
            <button class="button button--primary">Save</button>
          </div>
        </form>
      `,
    },
    {
      title: "Without a select",
      hint: "pickName keeps the value in a hidden input. Try “turbo”.",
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
  ],
  options: [
    {
      name: "pick",
      type: "markup",
      meaning: "Makes a picker of the one select in it. On the tag it is a flag.",
    },
    { name: "maxItems", type: "number", meaning: "How many values a picker of a multiple select takes." },
    { name: "createName", type: "string", meaning: "Allows new values, which are sent under this name." },
    {
      name: "dependsOn",
      type: "object",
      meaning: "Ids of the controls that the options depend on, by parameter.",
    },
    {
      name: "pickName",
      type: "string",
      meaning: "Makes a picker without a select: the name under which its value is sent.",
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
