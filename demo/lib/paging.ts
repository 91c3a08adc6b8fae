export interface Paging {
  count: number;
  page: number;
  pages: number;
  offset: number;
}

/** Any text will do for `requested`: a page that does not exist becomes the nearest one that does. */
export function paginate(count: number, perPage: number, requested: string | undefined): Paging {
  const pages = Math.max(1, Math.ceil(count / perPage));
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(requested)) || 1));
  return { count, page, pages, offset: (page - 1) * perPage };
}

/** The path and query of a URL, with some parameters changed, and `undefined` ones removed. */
export function withParams(url: string, changes: Record<string, string | number | undefined>): string {
  const { pathname, searchParams } = new URL(url);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) searchParams.delete(name);
    else searchParams.set(name, String(value));
  }
  return searchParams.size > 0 ? `${pathname}?${searchParams}` : pathname;
}
