import { extname } from "node:path";
import type { LiveSearchEventMap } from "hotwire-live-search";
import { type Html, html, type LiveSearchOptions, searchResults } from "hotwire-live-search/helpers";
import beautify from "js-beautify";
import { codeBlock } from "../components/code_block.js";
import { codeTabs } from "../components/code_tabs.js";
import { record } from "./recorder.js";
import { erbSource } from "./sources/erb.js";
import { inSurroundings } from "./sources/surroundings.js";
import { tagSource } from "./sources/tag.js";
import { readSource, type Topic } from "./topics.js";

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
    ${sources(title, source, widgets, showsSurroundings && markup)}
    <details>
      <summary>The HTML that it emits</summary>
      ${codeBlock({ code: emitted, language: "html", class: "sample__html" })}
    </details>
    ${files.map((path) => codeBlock({ code: readSource(path), language: extname(path).slice(1), title: path }))}
  </section>`;
}

function sources(title: string, code: string, widgets: LiveSearchOptions[], surroundings?: Html): Html {
  const typescript = { code, language: "ts", class: "sample__source" };
  if (widgets.length === 0) return codeBlock(typescript);
  const written = (write: (options: LiveSearchOptions) => string): string =>
    surroundings ? inSurroundings(surroundings, widgets, write) : widgets.map(write).join("\n");
  return codeTabs(`Source of ${title}`, [
    { label: "TypeScript", ...typescript },
    { label: "HTML", code: written(tagSource), language: "html", class: "sample__tag" },
    { label: "ERB", code: written(erbSource), language: "erb", class: "sample__erb" },
  ]);
}

// Most samples show only the helper's call, and leave the frame to the gallery.
function missingFrame(markup: Html): Html | undefined {
  const id = /data-turbo-frame="([\w-]+)"/.exec(String(markup))?.[1];
  return id && !String(markup).includes("<turbo-frame") ? searchResults({ id }) : undefined;
}
