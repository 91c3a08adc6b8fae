import { html, liveSearch } from "hotwire-live-search/helpers";
import { layout } from "../support/pages.js";
import { tag } from "../support/tag.js";

// The form of pickers that sequences are played on, as Rails would write it. Record n has the label LABELS[n].

export const LABELS = { 1: "a", 2: "ab", 3: "b", 4: "ba", 5: "b a" };

const REMOTE = { url: "/records", turboFrame: "records", debounce: 5, timeout: 250 };

const PICKERS = {
  local: {},
  remote: { ...REMOTE, createName: "new_remote" },
  dependent: { ...REMOTE, dependsOn: { of: "remote" } },
  "locals[]": { createName: "new_locals[]", maxItems: 3 },
  "remotes[]": { ...REMOTE, createName: "new_remotes[]", dependsOn: { of: "dependent" } },
};

export const NAMES = Object.keys(PICKERS);

function options(ids, picked = []) {
  return ids.map(
    (id) => html`<option value="${id}"${picked.includes(id) && html` selected`}>${LABELS[id]}</option>`,
  );
}

export function answerWithRecords({ query, headers, send }) {
  const found = Object.keys(LABELS).filter((id) => LABELS[id].includes(query));
  send(html`<turbo-frame id="${headers["turbo-frame"]}">${options(found)}</turbo-frame>`);
}

/** `values` are those that the server has, or has just refused. */
export function pickerForm(values, site, { asElement, isInvalid }) {
  const write = (given, markup) =>
    asElement ? tag({ ...given, pick: true }, markup) : liveSearch({ ...given, pick: markup });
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
    html`<form id="form" action="/form" method="post"><input id="title" aria-label="Title">${rows}
      <div class="row">${asElement ? tag(named) : liveSearch(named)}</div></form>`,
    site,
  );
}
