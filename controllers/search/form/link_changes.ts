import { nameOf } from "../../core/forms.js";
import type { Search } from "../../request/search.js";
import { isPagingParam } from "../model/paging.js";
import { withoutBlanks } from "../model/urls.js";
import type { Widget } from "../model/widget.js";
import { changeForm, notedDefaults, sentControlsOf } from "./form_filling.js";
import { linkSearch, readForm } from "./search_form.js";

/** A URL's parameters by name, without blank ones. The values of each name are joined, so that they can be compared. */
type Values = Map<string, string>;

/** What earlier links have put into the form since these results were shown. The user has not touched those values. */
const applied = new WeakMap<Search, Values>();

/**
 * A link carries the search that it was rendered for, which is `shown`. If it only adds or changes parameters that the
 * user has not touched since, as a sort link does, this makes that change to the form, so that typing keeps it.
 *
 * Returns the search to send in place of the link, if the link lacks something that the form now holds.
 */
export function applyLink(widget: Widget, shown: Search | undefined, url: string): Search | undefined {
  if (!shown) return undefined;
  const controls = sentControlsOf(widget).map(nameOf);
  const withoutPage = (address: string): [string, string][] =>
    [...new URL(address).searchParams].filter(([name]) => controls.includes(name) || !isPagingParam(name));
  const [link, before, listed, now] = [url, shown.key, shown.url, readForm(widget, "filter").key].map(
    (address) => valuesOf(withoutPage(address)),
  ) as [Values, Values, Values, Values];
  const defaults = valuesOf([...notedDefaults(widget)]);
  const byLinks = applied.get(shown) ?? new Map();

  const changed = [...link.keys()].filter(
    (name) => ![before, listed].some((old) => old.get(name) === link.get(name)),
  );
  const edited = [...before.keys(), ...now.keys()].filter((name) => before.get(name) !== now.get(name));
  const isTouched = (name: string): boolean =>
    edited.includes(name) && (byLinks.get(name) ?? null) !== now.get(name);
  // A server may leave its defaults out of its links.
  const removes = [...listed].some(
    ([name, value]) => controls.includes(name) && !link.has(name) && value !== defaults.get(name),
  );
  if (!changed.length || removes || changed.some(isTouched)) return undefined;

  const losesEdits = edited.some((name) => !changed.includes(name));
  // If the link itself is loaded, the field gets its query with the answer, so that it does not change under the caret.
  const written = changed.filter(
    (name) => controls.includes(name) && (losesEdits || name !== widget.paramName),
  );
  if (written.length)
    changeForm(widget, new URLSearchParams(withoutPage(url).filter(([name]) => written.includes(name))));
  const search = readForm(widget, "filter");
  const filled = valuesOf(withoutPage(search.key));
  applied.set(shown, new Map([...byLinks, ...[...filled].filter(([name]) => written.includes(name))]));
  if (!losesEdits) return undefined;

  // Parameters that have no control can only be sent in the URL.
  const merged = new URL(search.url);
  const extra = withoutPage(url).filter(([name]) => !controls.includes(name) && !edited.includes(name));
  for (const [name] of extra) merged.searchParams.delete(name);
  for (const pair of extra) merged.searchParams.append(...pair);
  return { ...search, url: merged.href, fragment: linkSearch(widget, url).fragment };
}

function valuesOf(pairs: [string, string][]): Values {
  const params = withoutBlanks(new URLSearchParams(pairs));
  return new Map([...params.keys()].map((name) => [name, params.getAll(name).join("\n")]));
}
