import { type Html, html } from "hotwire-live-search/helpers";
import { dialogFrame } from "../components/record_dialog.js";
import { managerPicker, NEW_MANAGER } from "./manager_picker.js";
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
    ${dialogFrame(NEW_MANAGER)}
  </div>`;
}

type Field = (key: keyof PersonFields, label: Html | string, control: (wiring: Html) => Html) => Html;

/** Returns a function that writes a field with its label and its error. The first field with an error takes the focus. */
function fieldWriter(prefix: string, errors: Errors, takesFocus: boolean): Field {
  const focused = Object.keys(errors)[0] ?? (takesFocus && "name");
  return (key, label, control) => {
    const id = `${prefix}-${key}`;
    const error = errors[key];
    const invalid = error && html` aria-invalid="true" aria-describedby="${id}-error"`;
    return html`<div class="form__field">
      <label for="${id}">${label}</label>
      ${control(html`id="${id}" name="${key === "skills" ? "skills[]" : key}"${REQUIRED.includes(key) && html` required`}${invalid}${key === focused && html` autofocus`}`)}
      ${error && html`<p class="form__error" id="${id}-error">${error}</p>`}
    </div>`;
  };
}

function requiredFields(
  field: Field,
  { name, email, team }: PersonFields,
): Record<"name" | "email" | "team", Html> {
  const teams = TEAMS.map((option) => html`<option${option === team && html` selected`}>${option}</option>`);
  return {
    name: field(
      "name",
      "Name",
      (wiring) => html`<input type="text" ${wiring} value="${name}" autocomplete="off">`,
    ),
    email: field(
      "email",
      "Email",
      (wiring) => html`<input type="email" ${wiring} value="${email}" autocomplete="off">`,
    ),
    team: field(
      "team",
      "Team",
      (wiring) => html`<select ${wiring}><option value="">Choose…</option>${teams}</select>`,
    ),
  };
}

/** The fields that a person cannot do without, with ids that begin with `prefix`. */
export function requiredInputs(prefix: string, fields: PersonFields, errors: Errors): Html {
  return html`${Object.values(requiredFields(fieldWriter(prefix, errors, true), fields))}`;
}

function inputs(person: PersonFields & { id?: number }, errors: Errors, takesFocus: boolean): Html {
  const { id, manager, skills = [] } = person;
  const field = fieldWriter("person", errors, takesFocus);
  const { name, email, team } = requiredFields(field, person);
  return html`${[
    name,
    // The pickers come early, so that their open lists end above the form's buttons.
    field("manager", html`Manager <small>optional</small>`, (wiring) => managerPicker(wiring, manager, id)),
    field("skills", html`Skills <small>optional</small>`, (wiring) => skillsPicker(wiring, skills)),
    email,
    team,
  ]}`;
}
