import { html, liveSearch } from "hotwire-live-search/helpers";
import { JSON_TYPE, withAttribute } from "../picker/trip_page.js";
import { layout } from "../support/pages.js";
import { tag } from "../support/tag.js";

// The form of pickers that sequences are played on, as Rails would write it. Record n has the label LABELS[n].

export const LABELS = { 1: "a", 2: "ab", 3: "b", 4: "ba", 5: "b a", 6: "cd", 7: "ce", 8: "twin", 9: "twin" };

const FETCHED = { url: "/records", debounce: 5, timeout: 250 };
const REMOTE = { ...FETCHED, turboFrame: "records" };

const PICKERS = {
  local: {},
  remote: { ...REMOTE, createName: "new_remote" },
  dependent: { ...REMOTE, dependsOn: { of: "remote" } },
  "locals[]": { createName: "new_locals[]", maxItems: 3 },
  "remotes[]": { ...REMOTE, createName: "new_remotes[]", dependsOn: { of: "dependent" } },
  json: FETCHED,
  "jsons[]": { ...FETCHED, createName: "new_jsons[]", createOnLeave: true, keepQuery: true },
};

export const NAMES = Object.keys(PICKERS);

function options(ids, picked = []) {
  return ids.map(
    (id) => html`<option value="${id}"${picked.includes(id) && html` selected`}>${LABELS[id]}</option>`,
  );
}

export function answerWithRecords({ query, headers, send }) {
  const found = Object.keys(LABELS).filter((id) => LABELS[id].includes(query));
  const frame = headers["turbo-frame"];
  if (frame) send(html`<turbo-frame id="${frame}">${options(found)}</turbo-frame>`);
  else send(JSON.stringify(found.map((id) => ({ id, name: LABELS[id] }))), 200, JSON_TYPE);
}

/** `values` are those that the server has, or has just refused. */
export function pickerForm(values, site, { writing, isInvalid }) {
  const write = {
    element: (given, markup) => tag({ ...given, pick: true }, markup),
    helper: (given, markup) => liveSearch({ ...given, pick: markup }),
    attribute: (given, markup) => withAttribute(markup, given),
  }[writing];
  const rows = Object.entries(PICKERS).map(([name, given]) => {
    const id = name.replace("[]", "");
    const picked = values.getAll(name).filter(Boolean);
    const added = values
      .getAll(`new_${name}`)
      .map((text) => html`<option data-pick-new selected>${text}</option>`);
    const list = [options(given.url ? picked : Object.keys(LABELS), picked), added];
    const select =
      id === name
        ? html`<select id="${id}" name="${name}"><option value=""></option>${list}</select>`
        : html`<input type="hidden" name="${name}" value=""><select id="${id}" name="${name}" multiple>${list}</select>`;
    const markup = isInvalid ? html`<div class="field_with_errors">${select}</div>` : select;
    return html`<div class="row"><label for="${id}">${id}</label>${write({ ...given, clearButton: true }, markup)}</div>`;
  });
  const [owner = ""] = values.getAll("named");
  const named = { ...REMOTE, pickName: "named", pickValue: owner, value: LABELS[owner], suggestions: true };

  return layout(
    html`<form id="form" action="/form" method="post"><input id="title" aria-label="Title"><button id="save">Save</button>${rows}
      <div class="row">${writing === "element" ? tag(named) : liveSearch(named)}</div></form>`,
    site,
  );
}
