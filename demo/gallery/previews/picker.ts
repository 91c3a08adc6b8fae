import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Picker",
  group: "Controllers",
  order: 7,
  badges: ["live-search-picker", "Forms"],
  description:
    "One attribute makes your select searchable, and it keeps your styles. The form sends the select’s values, and never the query.",
  samples: [
    {
      title: "A select’s own options",
      hint: "Try “pol” or “holland”. Save shows what the form sent.",
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="country">Country</label>
            <select id="country" name="country" required data-controller="live-search-picker"
              data-live-search-picker-highlight-value="true">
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
            </select>
          </div>
          <div class="form__buttons">
            <button class="button button--primary">Save</button>
          </div>
        </form>
      `,
    },
    {
      title: "Several values, and new ones",
      hint: "Type a new tag and end it with a comma, or just press Save. Or paste “turbo, css, maps”. It takes five.",
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="tags">Tags</label>
            <select id="tags" name="tag_ids[]" multiple data-controller="live-search-picker"
              data-live-search-picker-create-name-value="new_tags[]"
              data-live-search-picker-create-on-leave-value="true"
              data-live-search-picker-max-items-value="5">
              <option value="1" selected>Accessibility</option>
              <option value="2">CSS</option>
              <option value="3" selected>Rails</option>
              <option value="4">Stimulus</option>
              <option value="5">Turbo</option>
            </select>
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
      files: ["backends/picks.ts"],
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="origin">Country of origin</label>
            <select id="origin" name="origin" data-controller="live-search-picker">
              <option value="NO">Norway</option>
              <option value="PL">Poland</option>
            </select>
          </div>
          <div class="form__field">
            <label for="town">Town</label>
            <select id="town" name="town" data-controller="live-search-picker"
              data-live-search-picker-url-value="/gallery/search/towns"
              data-live-search-picker-depends-on-value='{"country":"origin"}'>
              <option value="">Choose a town</option>
              <option selected>Bergen</option>
            </select>
          </div>
          <div class="form__buttons">
            <button class="button button--primary">Save</button>
          </div>
        </form>
      `,
    },
    {
      title: "The kit’s own look",
      hint: "The tag and the helper draw the box themselves. These options come from the server, in a Turbo Frame.",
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
      name: "createOnLeave",
      type: "boolean",
      default: false,
      meaning:
        "Leaving the field or saving adds the text as a new value. Among several values, so does a comma.",
    },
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
