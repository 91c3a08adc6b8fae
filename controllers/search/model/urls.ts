/** A URL without its query string, and without the end of its path that `pagePath` describes. */
export function withoutPage(url: string, pagePath: string): string {
  return url.replace(/[?#].*/s, "").replace(pagePattern(pagePath), "$2");
}

/** Whether two URLs lead to the same list, whatever their parameters, pages and closing slashes. */
export function isSameList(a: string, b: string, pagePath: string): boolean {
  return isSamePath(withoutPage(a, pagePath), withoutPage(b, pagePath));
}

export function isSamePath(a: string, b: string): boolean {
  const path = (url: string): string => url.replace(/\/?([?#].*)?$/s, "");
  return path(a) === path(b);
}

/** Whether a server would answer two URLs alike: the order of parameters and blank ones make no difference. */
export function isSameRequest(a: string, b: string): boolean {
  const params = (url: string): string => {
    const filled = withoutBlanks(new URL(url).searchParams);
    filled.sort();
    return String(filled);
  };
  return isSamePath(a, b) && params(a) === params(b);
}

export function withoutBlanks(params: URLSearchParams): URLSearchParams {
  return new URLSearchParams([...params].filter(([, value]) => value.trim()));
}

/** The page that a URL names, in its path or as `page`, or else 0. */
export function pageNumber(url: string, pagePath: string): number {
  const { pathname, searchParams } = new URL(url);
  return Number(pagePattern(pagePath).exec(pathname)?.[1] ?? searchParams.get("page")) || 0;
}

function pagePattern(pagePath: string): RegExp {
  const literal = encodeURI(pagePath.replace(/^\/|\/$/g, "")).replace(/[^\w/]/g, "\\$&");
  return new RegExp(`/${literal.replace(/N(?![a-z])/, "(\\d+)")}(/?)$`);
}
