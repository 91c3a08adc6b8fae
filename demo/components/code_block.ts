import hljs from "highlight.js/lib/core";
import bash from "highlight.js/lib/languages/bash";
import css from "highlight.js/lib/languages/css";
import erb from "highlight.js/lib/languages/erb";
import javascript from "highlight.js/lib/languages/javascript";
import json from "highlight.js/lib/languages/json";
import ruby from "highlight.js/lib/languages/ruby";
import typescript from "highlight.js/lib/languages/typescript";
import xml from "highlight.js/lib/languages/xml";
import { type Html, html, raw } from "hotwire-live-search/helpers";

export interface CodeBlockOptions {
  code: string;
  /** An unknown language is named in capitals, over plain text. */
  language?: string;
  title?: string;
  /** `false` leaves the copy button out. */
  copy?: boolean;
  id?: string;
  class?: string;
  data?: Record<string, string | number | boolean>;
}

const LANGUAGES = [
  { grammar: erb, badge: "ERB", names: ["erb"] },
  { grammar: xml, badge: "HTML", names: ["xml", "html"] },
  { grammar: ruby, badge: "Ruby", names: ["ruby", "rb"] },
  { grammar: javascript, badge: "JavaScript", names: ["javascript", "js"] },
  { grammar: typescript, badge: "TypeScript", names: ["typescript", "ts"] },
  { grammar: css, badge: "CSS", names: ["css"] },
  { grammar: json, badge: "JSON", names: ["json"] },
  { grammar: bash, badge: "Shell", names: ["bash", "sh", "shell"] },
] as const;

for (const { grammar, names } of LANGUAGES) hljs.registerLanguage(names[0], grammar);

const copyButton = html`<button type="button" class="code-block__copy" data-action="copy#copy" data-copy-target="button">Copy</button>`;

export function codeBlock({
  code,
  language = "text",
  title,
  copy = true,
  id,
  class: classes,
  data = {},
}: CodeBlockOptions): Html {
  const known = LANGUAGES.find(({ names }) => names.some((name) => name === language.toLowerCase()));
  // highlight.js escapes the text that it wraps.
  const content = known ? raw(hljs.highlight(code, { language: known.names[0] }).value) : code;
  const controller = [copy && "copy", data.controller].filter(Boolean).join(" ");

  return html`<figure class="code-block${classes && ` ${classes}`}"${id && html` id="${id}"`}${dataAttributes({ ...data, controller })}>
    <figcaption>
      <span class="code-block__badge">${known?.badge ?? language.toUpperCase()}</span>
      ${title && html`<span class="code-block__title">${title}</span>`}
      ${copy && copyButton}
    </figcaption>
    <pre tabindex="0"><code data-copy-target="source">${content}</code></pre>
  </figure>`;
}

function dataAttributes(data: Record<string, string | number | boolean>): Html[] {
  return Object.entries(data).map(([key, value]) => {
    if (!/^[a-z][a-z\d-]*$/i.test(key))
      throw new TypeError(`codeBlock: "${key}" cannot name a data attribute.`);
    return html` data-${key.replace(/[A-Z]/g, "-$&").toLowerCase()}="${String(value)}"`;
  });
}
