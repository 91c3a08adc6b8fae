import { toQuery } from "../../core/text.js";
import type { Search } from "../../request/search.js";
import { pageNumber, withoutBlanks } from "./urls.js";

// The names that pagination libraries use, such as page, posts_page, page[number] and after.
const PAGING_PARAM = /^(?!per_page)(\w+_page|page|p|cursor|after|before|offset)\b/;

type Listed = Pick<Search, "url" | "key" | "query">;

interface Clues {
  /** The query's parameter. */
  paramName: string;
  pagePath: string;
  /** The link has `rel="next"`. */
  isNext: boolean;
  /** The link asks for a stream, as "Load more" does, whose parameter may have any name. */
  isStream: boolean;
}

export function isPagingParam(name: string): boolean {
  return PAGING_PARAM.test(name);
}

/** Whether a URL names a page, in its path or in a parameter. */
export function namesPage(url: string, pagePath: string): boolean {
  return !!pageNumber(url, pagePath) || [...new URL(url).searchParams.keys()].some(isPagingParam);
}

/** The value that a hidden input for the page has in a new search. Returns undefined for any other control. */
export function firstPageValue({
  type,
  name,
  value,
}: Pick<HTMLInputElement, "type" | "name" | "value">): string | undefined {
  if (type !== "hidden") return undefined;
  // A value such as "users" names a screen, and a blank or 0 already means the first page.
  if (/^page(\[number\])?$/.test(name) && /^\d*$/.test(value)) return Number(value) > 1 ? "1" : value;
  // Other names may be those of filters, such as `landing_page`, so they count only with a first page's value.
  const isFirst = name === "cursor" ? !value : ["0", "1"].includes(value);
  return isPagingParam(name) && isFirst ? value : undefined;
}

/** The first page of the results for this URL's query. */
export function firstPageOf(url: string, paramName: string): Listed {
  const query = new URL(url).searchParams.get(paramName) ?? "";
  const first = new URL(`/?${new URLSearchParams({ [paramName]: query })}`, url).href;
  return { url: first, key: first, query: toQuery(query) };
}

/**
 * Whether a URL is a further page of a search. It is not if it changes the search or goes back to page one, as Reset
 * does.
 */
export function isFurtherPage(url: string, search: Listed, clues: Clues): boolean {
  const asked = withoutBlanks(new URL(url).searchParams);
  const current = new URL(search.url).searchParams;
  const form = new URL(search.key).searchParams;
  // A server may leave parameters out of its links, or add its defaults, but it does not contradict the search.
  const contradicts = ([name, value]: [string, string]): boolean =>
    form.has(name) &&
    !PAGING_PARAM.test(name) &&
    ![...form.getAll(name), ...current.getAll(name)].includes(value);
  if (asked.has(clues.paramName) !== !!search.query || [...asked].some(contradicts)) return false;

  const page = pageNumber(url, clues.pagePath);
  if (page) return page > 1 && page !== pageNumber(search.url, clues.pagePath);
  const movesOn = ([name, value]: [string, string]): boolean =>
    value !== current.get(name) &&
    (PAGING_PARAM.test(name) ? !["0", "1"].includes(value) : clues.isStream && !form.has(name));
  return clues.isNext || [...asked].some(movesOn);
}
