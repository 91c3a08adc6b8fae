import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";

export default {
  title: "New records and many values",
  group: "Controllers",
  order: 9,
  badges: ["live-search-picker", "Dialog", "Select all"],
  description:
    "A picker can leave a new record to a form of your own, pick every match at once, and keep many chips short.",
  samples: [
    {
      title: "A form for a new record",
      hint: "Type a name that is not in the list, and choose “Add”. Cancelling keeps the pick.",
      files: ["backends/records.ts"],
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="supplier">Supplier</label>
            <select id="supplier" name="supplier_id" data-controller="live-search-picker"
              data-live-search-picker-create-url-value="/gallery/search/suppliers/new"
              data-live-search-picker-create-frame-value="new-supplier">
              <option value="">None</option>
              <option value="1" selected>Fjord Paper</option>
              <option value="2">Vistula Ink</option>
            </select>
          </div>
          <div class="form__buttons">
            <button class="button button--primary">Save</button>
          </div>
        </form>
        <turbo-frame id="new-supplier"></turbo-frame>
      `,
    },
    {
      title: "Select all, and fewer chips",
      hint: "Type “ber” and choose “Select all”. When you leave the field, it shows two chips.",
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks">
          <div class="form__field">
            <label for="months">Months</label>
            <select id="months" name="months[]" multiple data-controller="live-search-picker"
              data-live-search-picker-select-all-value="true"
              data-live-search-picker-max-chips-value="2">
              <option value="1" selected>January</option>
              <option value="2" selected>February</option>
              <option value="3" selected>March</option>
              <option value="4" selected>April</option>
              <option value="5" selected>May</option>
              <option value="6">June</option>
              <option value="7">July</option>
              <option value="8">August</option>
              <option value="9">September</option>
              <option value="10">October</option>
              <option value="11">November</option>
              <option value="12">December</option>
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
      name: "createUrl",
      type: "string",
      meaning: "Your form for a new record, which “Add …” loads with the typed text.",
    },
    { name: "createFrame", type: "string", meaning: "The id of the frame that createUrl is loaded into." },
    {
      name: "selectAll",
      type: "boolean",
      default: false,
      meaning: "Adds a row that picks every match among the select’s own options.",
    },
    {
      name: "maxChips",
      type: "number",
      meaning: "How many chips show while the field does not have the focus.",
    },
  ],
} satisfies Preview;
