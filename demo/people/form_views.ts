import { type Html, html } from "hotwire-live-search/helpers";
import { managerPicker } from "./manager_picker.js";
import { type Errors, type Person, type PersonFields, TEAMS } from "./person.js";
import { skillsPicker } from "./skills_picker.js";

const REQUIRED = ["name", "email", "team"];

/** In a frame of its own, so that a 422 changes the form and leaves the search alone. */
export function addForm(fields: PersonFields, errors: Errors = {}): Html {
  return html`<turbo-frame id="add-person">
    <form class="form" method="post" action="/people" novalidate data-controller="next-entry" data-action="turbo:submit-end->next-entry#start">
      ${inputs(fields, errors, false)}
      <button type="submit" class="button button--primary" data-turbo-submits-with="Adding…">Add</button>
    </form>
  </turbo-frame>`;
}

export function editPage(person: Person, listParams: string, errors: Errors = {}): Html {
  return html`<div class="narrow">
    <h1>Edit person</h1>
    <form class="form card" method="post" action="/people/${person.id}${listParams}" novalidate>
      ${inputs(person, errors, true)}
      <div class="form__buttons">
        <button type="submit" class="button button--primary" data-turbo-submits-with="Saving…">Save</button>
        <a class="button" href="/people${listParams}">Cancel</a>
      </div>
    </form>
  </div>`;
}

function inputs(
  { id, name, email, team, manager, skills = [] }: PersonFields & { id?: number },
  errors: Errors,
  takesFocus: boolean,
): Html {
  const focused = Object.keys(errors)[0] ?? (takesFocus && "name");

  const field = (key: keyof PersonFields, label: Html | string, control: (wiring: Html) => Html): Html => {
    const error = errors[key];
    const invalid = error && html` aria-invalid="true" aria-describedby="person-${key}-error"`;
    return html`<div class="form__field">
      <label for="person-${key}">${label}</label>
      ${control(html`id="person-${key}" name="${key === "skills" ? "skills[]" : key}"${REQUIRED.includes(key) && html` required`}${invalid}${key === focused && html` autofocus`}`)}
      ${error && html`<p class="form__error" id="person-${key}-error">${error}</p>`}
    </div>`;
  };
  const teams = TEAMS.map((option) => html`<option${option === team && html` selected`}>${option}</option>`);

  return html`${[
    field("name", "Name", (wiring) => html`<input type="text" ${wiring} value="${name}" autocomplete="off">`),
    field(
      "email",
      "Email",
      (wiring) => html`<input type="email" ${wiring} value="${email}" autocomplete="off">`,
    ),
    // This list stays open after a pick, so two fields keep it away from the form's buttons.
    field("skills", html`Skills <small>optional</small>`, (wiring) => skillsPicker(wiring, skills)),
    field(
      "team",
      "Team",
      (wiring) => html`<select ${wiring}><option value="">Choose…</option>${teams}</select>`,
    ),
    field("manager", html`Manager <small>optional</small>`, (wiring) => managerPicker(wiring, manager, id)),
  ]}`;
}
