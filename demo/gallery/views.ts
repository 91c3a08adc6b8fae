import { type Html, html } from "hotwire-live-search/helpers";
import { dataTable } from "../components/data_table.js";
import { navLink } from "../components/nav_link.js";
import { GROUPS, type OptionRow } from "./preview.js";
import { sampleView } from "./sample_view.js";
import { TOPICS, type Topic } from "./topics.js";

export function sidebar(path: string): Html {
  const groups = byGroup((topic) => html`<li>${navLink(topic.path, topic.title, path)}</li>`);
  return html`<nav class="sidebar" aria-label="Topics">${navLink("/gallery", "Gallery", path)}${groups}</nav>`;
}

export function overview(): Html {
  const cards = byGroup(
    ({ path, title, description }) =>
      html`<li><a class="card" href="${path}"><b>${title}</b> ${description}</a></li>`,
  );
  return html`<h1>Gallery</h1>
    <p class="lead">Every sample is a working widget, shown with the events that it fires and its source: in TypeScript, in HTML and in ERB.</p>
    <div class="overview">${cards}</div>`;
}

export function topicPage({ title, badges, description, samples, options }: Topic): Html {
  return html`<h1>${title}</h1>
    <ul class="badges">${badges.map((badge) => html`<li class="chip">${badge}</li>`)}</ul>
    <p class="lead">${description}</p>
    ${samples.map(sampleView)}
    ${options.length > 0 && html`<h2>Options</h2>${dataTable("Options", ["Option", "Type", "Default", "Meaning"], options.map(optionCells))}`}`;
}

function byGroup(item: (topic: Topic) => Html): Html[] {
  return GROUPS.map(
    (group) => html`<h2>${group}</h2><ul>${TOPICS.filter((topic) => topic.group === group).map(item)}</ul>`,
  );
}

function optionCells({ name, type, required, default: standard, allowed, meaning }: OptionRow): unknown[] {
  const values = allowed?.map((value) => html` <code>"${value}"</code>`);
  return [
    html`<code id="option-${name}">${name}</code> <small>${required ? "required" : "optional"}</small>`,
    type,
    standard === undefined ? "none" : html`<code>${JSON.stringify(standard)}</code>`,
    html`${meaning}${values && html` One of${values}`}`,
  ];
}
