import { type Html, html, liveSearch } from "hotwire-live-search/helpers";
import { MOST_SKILLS } from "./person.js";
import { listSkills } from "./store.js";

/** Skills are stored by name, so a new one is sent as any other. */
export function skillsPicker(wiring: Html, picked: string[]): Html {
  const options = [...new Set([...listSkills(), ...picked])].map(
    (skill) => html`<option${picked.includes(skill) && html` selected`}>${skill}</option>`,
  );
  return liveSearch({
    pick: html`<select ${wiring} multiple>${options}</select>`,
    createName: "skills[]",
    maxItems: MOST_SKILLS,
    placeholder: "Pick or add",
    highlight: true,
  });
}
