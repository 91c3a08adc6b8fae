import { type Html, html } from "hotwire-live-search/helpers";
import { type CodeBlockOptions, codeBlock } from "./code_block.js";

export interface CodeTab extends CodeBlockOptions {
  label: string;
}

/** One piece of code in several languages. Radio buttons choose, so it works without JavaScript too. */
export function codeTabs(name: string, tabs: CodeTab[]): Html {
  const panels = tabs.map(
    ({ label, ...block }, index) =>
      html`<label><input type="radio" name="${name}" value="${label}"${index === 0 && html` checked`} data-code-tabs-target="choice">${label}</label>${codeBlock(block)}`,
  );
  return html`<div class="code-tabs" role="group" aria-label="${name}" data-controller="code-tabs" data-action="change->code-tabs#choose code-tabs:chosen@window->code-tabs#follow">${panels}</div>`;
}
