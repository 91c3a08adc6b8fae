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
