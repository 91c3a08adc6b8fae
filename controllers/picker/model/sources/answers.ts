import type { Download } from "../../../core/download.js";
import { typeOf } from "../../../core/download.js";
import type { Choice } from "../choice.js";
import { choiceOfRow, convertOptions, ROW } from "../rows.js";
import type { Settings } from "../settings.js";
import { type Page, UnreadableAnswer } from "./answer_page.js";
import { readJson } from "./json_answer.js";

const WHOLE_PAGE = /<(!doctype|html|head|body)[\s>]/i;

/** Reads a response according to its `Content-Type`. `address` is the request's URL before any listener changed it. */
export function readAnswer({ body, response }: Download, address: string, settings: Settings): Page {
  const type = typeOf(response);
  // Rails answers an empty collection with a blank body.
  if (!body.trim() && !response.redirected) return { choices: [] };
  if (/[/+]json\b/i.test(type)) return readJson(body, new URL(address), settings);
  if (/^text\/html\b/i.test(type)) return readHtml(body, response.redirected);
  throw new UnreadableAnswer(`the answer must be JSON or HTML, and its Content-Type is "${type}"`);
}

// A whole page, or a redirect or form without rows, is probably a login page. That is not a mistake in the app, so the
// error has no message to log.
function readHtml(body: string, wasRedirected: boolean): Page {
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
  return { choices: rows.map((row) => ({ ...choiceOfRow(row), group: groups.get(row) })) };
}
