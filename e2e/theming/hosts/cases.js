import { bootstrap, bulma, daisy, djangoAdmin, pico, tailwind } from "./stylesheets.js";

// Selects as apps write them. `select(attributes, isBlank)` writes one.

const UTILITIES =
  "rounded-md border-gray-300 shadow-sm focus:border-indigo-500 focus:ring-2 focus:ring-indigo-300 dark:bg-gray-800 dark:text-gray-100 dark:border-gray-600";
const LABEL = "<label>Country</label>";
const AFTER = "<p>Next line</p>";

function bootstrapCases(select) {
  const field = (classes = "", more = "", isBlank = false) =>
    select(`class="form-select ${classes}" ${more}`, isBlank);
  const group = (content, classes = "") => `<div class="input-group ${classes}">${content}</div>`;
  const sign = '<span class="input-group-text">@</span>';
  const button = '<button class="btn btn-outline-secondary">Go</button>';
  const error = '<div class="invalid-feedback">Choose another</div>';
  return {
    plain: `<label class="form-label">Country</label>${field()}${AFTER}`,
    invalid: `${field("is-invalid")}${error}${AFTER}`,
    dark: `<div data-bs-theme="dark" class="bg-body text-body p-2">${field()}<span>Next line</span></div>`,
    small: `${field("form-select-sm")}${AFTER}`,
    "half width": `${field("w-50 mb-3")}${AFTER}`,
    validated: `<form class="was-validated">${field("", "required", true)}${error}</form>${AFTER}`,
    "first in a group": group(field() + button),
    "amid a group": group(sign + field() + button),
    "last in a group": group(sign + field()),
    "invalid in a group": group(sign + field("is-invalid") + error, "has-validation"),
    "alone in a group": group(field()),
    "floating label": `<div class="form-floating">${field()}${LABEL}</div>${AFTER}`,
    column: `<div class="row g-2"><div class="col-auto">${field()}</div><div class="col-auto">${button}</div></div>`,
    disabled: `${field("", "disabled")}${AFTER}`,
    table: `<table class="table"><tr><td>Name<td>${field()}<td>Some more text</table>`,
    hidden: `${field("d-none")}${AFTER}`,
  };
}

function tailwindCases(select) {
  const field = (classes, more = "", isBlank = false) =>
    select(`class="${classes} ${UTILITIES}" ${more}`, isBlank);
  return {
    plain: `${LABEL} ${select()}${AFTER}`,
    utilities: `<label class="block">Country</label>${field("mt-1 block w-full")}${AFTER}`,
    invalid: `${field("peer w-full invalid:border-red-500 invalid:text-red-600", "required", true)}<p class="hidden peer-invalid:block">Required</p>`,
    "amid a stack": `<div class="space-y-3"><p>Above</p>${field("block w-full")}${AFTER}</div>`,
    "last in a stack": `<div class="space-y-3 border"><p>Above</p>${field("block w-full")}</div>${AFTER}`,
    flex: `<div class="flex gap-2">${field("flex-1")}<button>Go</button></div>`,
    grid: `<div class="grid grid-cols-3 gap-2"><span>To</span>${field("col-span-2 bg-transparent")}<span>Next</span></div>`,
  };
}

export const HOSTS = {
  Bootstrap: { css: bootstrap, cases: bootstrapCases },
  Tailwind: { css: tailwind, cases: tailwindCases },
  "dark Tailwind": {
    // By a class and with no `color-scheme`, so only the colours tell that the page is dark.
    css: (markup) => tailwind(markup, "@custom-variant dark (&:where(.night, .night *));"),
    body: "night dark:bg-gray-900 dark:text-white",
    cases: (select) => {
      const { utilities, grid } = tailwindCases(select);
      return { "dark utilities": utilities, "dark grid": grid };
    },
  },
  daisyUI: {
    css: daisy,
    cases: (select) => ({
      plain: `${select('class="select"')}${AFTER}`,
      dark: `<div data-theme="dracula" class="p-2">${select('class="select select-primary"')}</div>`,
      "small and invalid": `${select('class="select select-sm select-error"')}${AFTER}`,
      joined: `<div class="join"><button class="btn join-item">Go</button>${select('class="select join-item"')}</div>`,
      "in a label": `<label class="select"><span class="label">Type</span>${select()}</label>`,
    }),
  },
  Pico: {
    css: pico,
    cases: (select) => ({
      plain: `<label>Country${select()}</label>${AFTER}`,
      dark: `<article data-theme="dark">${select()}</article>`,
      invalid: `${LABEL}${select('aria-invalid="true"')}<small>Choose another</small>`,
      "with a hint": `<div>${select()}<small>Where you live</small></div>`,
      group: `<fieldset role="group">${select()}<button>Go</button></fieldset>`,
    }),
  },
  Bulma: {
    css: bulma,
    cases: (select) => ({
      plain: `<div class="select">${select()}</div>${AFTER}`,
      dark: `<div data-theme="dark" class="box"><div class="select is-rounded">${select()}</div></div>`,
      "wide and invalid": `<div class="select is-fullwidth is-danger">${select()}</div>${AFTER}`,
      addons: `<div class="field has-addons"><div class="control"><div class="select">${select()}</div></div><div class="control"><button class="button">Go</button></div></div>`,
    }),
  },
  "Django admin": {
    css: djangoAdmin,
    cases: (select) => ({
      plain: `<fieldset class="module aligned"><div class="form-row"><div>${LABEL}${select()}<div class="help">Where you live</div></div></div></fieldset>`,
      invalid: `<div class="form-row errors">${LABEL} ${select()} <a href="/new">+</a></div>`,
    }),
  },
  "no framework": {
    css: () =>
      ".night { color-scheme: dark; background: #111; color: #eee; padding: 8px } .line { display: flex; gap: 8px } .pair label + select { margin-left: 24px }",
    cases: (select) => ({
      plain: `${LABEL} ${select()}${AFTER}`,
      dark: `<div class="night">${select()} by Friday</div>`,
      flex: `<div class="line"><span>To</span>${select()}<button>Go</button></div>`,
      table: `<table border="1"><tr><td>To<td>${select()}<td>by Friday</table>`,
      sentence: `<p>Send the parcel to ${select()} before the end of the week, if the post allows.</p>`,
      "after a label": `<div class="pair">${LABEL}${select()}</div>`,
      hidden: `${select("hidden")}${AFTER}`,
    }),
  },
};
