import { BARRIER } from "./characters.js";
import { findInitials } from "./initials.js";
import type { Query } from "./query.js";
import { hasTerm, isTerm } from "./terms.js";

/** A row of a filtered list. Its texts have been through `searchForm`. */
export interface Row {
  /** Its parts, such as cells, with a `BARRIER` between them. */
  name: string;
  keywords: string;
}

/**
 * Whether the row matches the query. Users act on all the rows that a filter leaves, so typos are not forgiven, and
 * initials match only if they cover a whole part of the row, such as a cell.
 */
export function keepsRow({ name, keywords }: Row, query: Query): boolean {
  const { words, whole } = query;
  if (words.every((word) => hasTerm(name, word) || hasTerm(keywords, word))) return true;
  if (!name.includes(whole.letters.charAt(0))) return false;
  return name.split(BARRIER).some((part) => isTerm(part, whole) || findInitials(part, query)?.isComplete);
}
