import type { SearchSource } from "../../core/events.js";
import { controlsOf, intact, nameOf } from "../../core/forms.js";
import { toQuery } from "../../core/text.js";
import type { Search } from "../../request/search.js";
import { firstPageValue } from "../model/paging.js";
import { isSameList, withoutBlanks, withoutPage } from "../model/urls.js";
import type { Widget } from "../model/widget.js";

/** Marks a hidden input whose parameter a link left out. The input is not sent until it has a value again. */
export const OMITTED = "data-live-search-omitted";

/** The search that the form stands for right now. */
export function readForm(widget: Widget, source: SearchSource, submitter?: HTMLElement | null): Search {
  const { form, values } = widget;
  const query = toQuery(widget.query.value);
  if (widget.pageUrl) {
    const url = Object.assign(new URL(widget.pageUrl), { hash: "" });
    url.searchParams.set(widget.paramName, query);
    return { query, key: url.href, url: url.href, source };
  }
  const { href, searchParams } = actionOf(form);
  const controls = controlsOf(form);
  const filled = paramsOf(form);
  // Keep the action's own parameters, which a browser would drop. Leave out the page number, as this is a new search.
  const fixed = [...searchParams].filter(
    ([name, value]) =>
      !(name === "page" && Number(value)) &&
      !filled.has(name) &&
      !controls.some((control) => nameOf(control) === name),
  );
  const params = new URLSearchParams([...fixed, ...filled]);
  params.set(widget.paramName, query);
  for (const control of controls) if (control.hasAttribute(OMITTED)) params.delete(control.name, "");
  for (const control of controls) {
    const first = firstPageValue(control);
    if (first && first !== control.value && params.has(control.name)) params.set(control.name, first);
  }

  const path = withoutPage(href, values.pagePathValue);
  const key = `${path}?${params}`;
  const { name, value } = (submitter ?? {}) as Partial<HTMLButtonElement>;
  if (name) params.append(name, value ?? "");
  const sent = String(values.omitBlankValue ? withoutBlanks(params) : params);
  return { query, key, url: sent ? `${path}?${sent}` : path, source };
}

/** Returns the search on the page that the form's hidden input names, as when a script has set it to turn the page. */
export function onPageInForm({ form }: Widget, search: Search): Search {
  const url = new URL(search.url);
  const turned = controlsOf(form).filter(
    (control) => (firstPageValue(control) ?? control.value) !== control.value,
  );
  for (const { name, value } of turned) url.searchParams.set(name, value);
  return turned.length ? { ...search, url: url.href } : search;
}

/** The search that a link stands for. `asked` is the link's own URL, if `url` is that of its answer. */
export function linkSearch(widget: Widget, url: string, asked: string = url): Search {
  const fragment = /#.+/s.exec(asked)?.[0];
  return { ...readForm(widget, "refresh"), url: url.replace(/#.*/s, ""), isLink: true, fragment };
}

export function paramsOf(form: HTMLFormElement): URLSearchParams {
  const entries = [...new FormData(form)].filter(([, value]) => typeof value === "string");
  return new URLSearchParams(entries as string[][]);
}

/** Whether a URL leads to the form's own list of results, or to a further page of it. */
export function isSearchUrl({ form, values, pageUrl }: Widget, url: string): boolean {
  return isSameList(url, pageUrl ?? actionOf(form).href, values.pagePathValue);
}

// An action that is empty, or only an anchor, means the page's path without the page's parameters.
function actionOf(form: HTMLFormElement): URL {
  const action = intact(form).getAttribute("action")?.trim().replace(/#.*/s, "");
  return new URL(action || location.origin + location.pathname, document.baseURI);
}
