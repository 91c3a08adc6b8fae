import type { Download } from "../../../core/download.js";
import { typeOf } from "../../../core/download.js";
import type { Choice } from "../choice.js";
import type { PickerWidget } from "../picker_widget.js";
import { choiceOfRow, convertOptions, ROW } from "../rows.js";
import { type Page, UnreadableAnswer } from "./answer_page.js";
import { readJson } from "./json_answer.js";
import { nextUrlOf } from "./next_page.js";

const WHOLE_PAGE = /<(!doctype|html|head|body)[\s>]/i;

/** Reads a response according to its `Content-Type`. `address` is the request's URL before any listener changed it. */
export function readAnswer({ body, response }: Download, address: string, widget: PickerWidget): Page {
  const type = typeOf(response);
  const isJson = /[/+]json\b/i.test(type);
  const warn = (advice: string): void => widget.warn(advice, "warn");
  // Rails answers an empty collection with a blank body.
  if (!body.trim() && !response.redirected) return { choices: [] };
  if (!isJson && !/^text\/html\b/i.test(type))
    throw new UnreadableAnswer(`the answer must be JSON or HTML, and its Content-Type is "${type}"`);

  const { choices, json } = isJson
    ? readJson(body, widget.settings, warn)
    : { choices: readHtml(body, response.redirected), json: null };
  return {
    choices: inGroups(choices),
    nextUrl: nextUrlOf(json, response.headers.get("Link"), new URL(address), warn),
  };
}

/** Gives the choices of each group one heading, where that group first appears. */
export function inGroups(choices: Choice[]): Choice[] {
  const runs = new Map<unknown, Choice[]>();
  for (const choice of choices) {
    const run = runs.get(choice.group?.label);
    if (run) run.push(Object.assign(choice, { group: run[0]?.group }));
    else runs.set(choice.group?.label ?? choice, [choice]);
  }
  return [...runs.values()].flat();
}

// A whole page, or a redirect or form without rows, is probably a login page. That is not a mistake in the app, so the
// error has no message to log.
function readHtml(body: string, wasRedirected: boolean): Choice[] {
  if (WHOLE_PAGE.test(body)) throw new UnreadableAnswer();
  const content = new DOMParser().parseFromString(body, "text/html").body;
  convertOptions(content);
  const rows = [...content.querySelectorAll<HTMLElement>(ROW)];
  if (!rows.length && (wasRedirected || content.querySelector("form"))) throw new UnreadableAnswer();

  const groups = new Map<Element, Choice["group"]>();
  for (const heading of content.querySelectorAll("body > * > :is(h2,h3,h4):first-child")) {
    const group = { label: heading.textContent ?? "" };
    for (const row of heading.parentElement?.querySelectorAll(ROW) ?? []) groups.set(row, group);
  }
  return rows.map((row) => ({ ...choiceOfRow(row), group: groups.get(row) }));
}
