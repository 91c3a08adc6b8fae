import { extname } from "node:path";
import type { LiveSearchEventMap } from "hotwire-live-search";
import { type Html, html, type LiveSearchOptions, searchResults } from "hotwire-live-search/helpers";
import beautify from "js-beautify";
import { codeBlock } from "../components/code_block.js";
import { codeTabs } from "../components/code_tabs.js";
import { record } from "./recorder.js";
import { erbSource } from "./sources/erb.js";
import { selectErbSource } from "./sources/select_erb.js";
import { inSurroundings } from "./sources/surroundings.js";
import { tagSource } from "./sources/tag.js";
import { dedent, readSource, type Topic } from "./topics.js";

const LOGGED: (keyof LiveSearchEventMap)[] = [
  "live-search:before-search",
  "live-search:after-search",
  "live-search:results",
  "live-search:error",
  "live-search:cleared",
  "live-search:modal-opened",
  "live-search:modal-closed",
  "live-search-picker:picked",
  "live-search-filter:filtered",
  "recent-searches:selected",
  "recent-searches:cleared",
  "voice-search:start",
  "voice-search:interim",
  "voice-search:result",
  "voice-search:end",
  "voice-search:error",
  "css-highlight-nav:changed",
  "css-highlight-nav:selected",
];

/** The live widget, its event log, and its source. */
export function sampleView({
  title,
  hint,
  files = [],
  showsSurroundings,
  render,
  source,
}: Topic["samples"][number]): Html {
  const { markup, widgets } = record(render);
  const emitted = beautify.html(String(markup), {
    indent_size: 2,
    inline: ["kbd", "path"],
    wrap_line_length: 110,
  });

  return html`<section class="sample">
    <h2>${title}</h2>
    ${hint && html`<p>${hint}</p>`}
    <div class="sample__stage" data-controller="event-log" data-action="${LOGGED.map((type) => `${type}->event-log#add`).join(" ")}">
      <div class="sample__live">${markup}${missingFrame(markup)}</div>
      <ol class="sample__log" aria-label="Events of ${title}, newest first" tabindex="0" data-event-log-target="list"></ol>
    </div>
    ${sources(title, source, widgets.length > 0 ? asTag(widgets, showsSurroundings && markup) : asAttribute(markup))}
    <details>
      <summary>The HTML that it emits</summary>
      ${codeBlock({ code: emitted, language: "html", class: "sample__html" })}
    </details>
    ${files.map((path) => codeBlock({ code: readSource(path), language: extname(path).slice(1), title: path }))}
  </section>`;
}

interface Translations {
  html: string;
  erb: string;
}

function sources(title: string, code: string, translations?: Translations): Html {
  const typescript = { code, language: "ts", class: "sample__source" };
  if (!translations) return codeBlock(typescript);
  return codeTabs(`Source of ${title}`, [
    { label: "TypeScript", ...typescript },
    { label: "HTML", code: translations.html, language: "html", class: "sample__tag" },
    { label: "ERB", code: translations.erb, language: "erb", class: "sample__erb" },
  ]);
}

function asTag(widgets: LiveSearchOptions[], surroundings?: Html): Translations {
  const written = (write: (options: LiveSearchOptions) => string): string =>
    surroundings ? inSurroundings(surroundings, widgets, write) : widgets.map(write).join("\n");
  return { html: written(tagSource), erb: written(erbSource) };
}

/** For a sample whose pickers are plain selects. Other hand-written markup is the same in every language. */
function asAttribute(markup: Html): Translations | undefined {
  const text = dedent(String(markup).trimEnd()).trim();
  return text.includes("<select") ? { html: text, erb: selectErbSource(text) } : undefined;
}

// Most samples show only the helper's call, and leave the frame to the gallery.
function missingFrame(markup: Html): Html | undefined {
  const id = /data-turbo-frame="([\w-]+)"/.exec(String(markup))?.[1];
  return id && !String(markup).includes("<turbo-frame") ? searchResults({ id }) : undefined;
}
