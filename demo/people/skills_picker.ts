import { type Html, html } from "hotwire-live-search/helpers";
import { MOST_SKILLS } from "./person.js";
import { listSkills } from "./store.js";

/** Skills are stored by name, so a new one is sent as any other. */
export function skillsPicker(wiring: Html, picked: string[]): Html {
  const options = [...new Set([...listSkills(), ...picked])].map(
    (skill) => html`<option${picked.includes(skill) && html` selected`}>${skill}</option>`,
  );
  return html`<select ${wiring} multiple data-controller="live-search-picker"
    data-live-search-picker-create-name-value="skills[]"
    data-live-search-picker-create-on-leave-value="true"
    data-live-search-picker-max-items-value="${MOST_SKILLS}"
    data-live-search-picker-labels-value="${JSON.stringify({ placeholder: "Pick or add" })}"
    data-live-search-picker-highlight-value="true">${options}</select>`;
}
