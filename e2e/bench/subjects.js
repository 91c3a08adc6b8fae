import { html, liveSearch } from "hotwire-live-search/helpers";

const HOTWIRE =
  'import "@hotwired/turbo"; import { Application } from "@hotwired/stimulus"; const application = Application.start();';
export const KIT = `${HOTWIRE} import { register } from "hotwire-live-search"; register(application);`;

/** Each has the same debounce, ends a request that is superseded, and takes only the results out of a whole page. */
export const SUBJECTS = {
  kit: {
    script: KIT,
    tag: "turbo-frame",
    form: ({ url, debounce }) => liveSearch({ url, turboFrame: "results", debounce, history: "off" }),
  },
  "kit, with history": {
    script: KIT,
    tag: "turbo-frame",
    form: ({ url, debounce }) => liveSearch({ url, turboFrame: "results", debounce, history: "push" }),
  },
  "auto-submit": {
    script: `${HOTWIRE} import AutoSubmit from "@stimulus-components/auto-submit"; application.register("auto-submit", AutoSubmit);`,
    tag: "turbo-frame",
    form: ({
      url,
      debounce,
    }) => html`<form action="${url}" data-turbo-frame="results" data-controller="auto-submit"
      data-auto-submit-delay-value="${debounce}"><input type="search" name="q" data-action="auto-submit#submit"></form>`,
  },
  htmx: {
    script: 'import "htmx.org";',
    tag: "div",
    form: ({
      url,
      debounce,
      wholePage,
    }) => html`<input type="search" name="q" hx-get="${url}" hx-sync="this:replace"
      hx-trigger="input changed${debounce > 0 && ` delay:${debounce}ms`}" hx-target="#results" hx-swap="outerHTML"
      ${wholePage && html`hx-select="#results"`}>`,
  },
  Unpoly: {
    script: 'import "unpoly"; up.log.config.banner = false;',
    tag: "div",
    form: ({
      url,
      debounce,
    }) => html`<form action="${url}" up-autosubmit up-watch-delay="${debounce}" up-target="#results"
      up-cache="true" up-history="false" up-feedback="false"><input type="search" name="q"></form>`,
  },
  "bare fetch": {
    script: `
      const field = document.querySelector("input");
      const { url, debounce, wholePage } = field.dataset;
      let timer;
      async function search() {
        const text = await (await fetch(url + "?q=" + field.value)).text();
        const results = document.getElementById("results");
        if (wholePage === "true") results.replaceWith(new DOMParser().parseFromString(text, "text/html").getElementById("results"));
        else results.outerHTML = text;
      }
      field.addEventListener("input", () => {
        clearTimeout(timer);
        if (debounce > 0) timer = setTimeout(search, debounce);
        else search();
      });`,
    tag: "div",
    form: ({ url, debounce, wholePage }) =>
      html`<input type="search" data-url="${url}" data-debounce="${debounce}" data-whole-page="${String(wholePage)}">`,
  },
};

export const PEERS = ["auto-submit", "htmx", "Unpoly"];
