import { isWithin } from "../../core/dom.js";
import { intact } from "../../core/forms.js";
import type { Baseline } from "../../request/search.js";
import { isSearchUrl } from "../form/search_form.js";
import { firstPageOf, isFurtherPage } from "../model/paging.js";
import { isSamePath } from "../model/urls.js";
import type { Context } from "./context.js";

// Turbo sends a link with a method or a stream through a hidden form of its own, a frame after the click.

/** The state of the search when such a link was clicked. */
export interface Click {
  link: HTMLAnchorElement;
  wasInResults: boolean;
  baseline: Baseline;
  /** Whether the link asked for a further page of the results that were shown at that time. */
  wasFurtherPage: boolean;
}

// Clicks are kept by the widget's root, because the controller may reconnect between a click and its request.
const latest = new WeakMap<Element, Click>();

export function noteClick(context: Context, target: Element): void {
  const { widget, session } = context;
  const link = target.closest?.<HTMLAnchorElement>("a[data-turbo-stream],a[data-turbo-method]");
  if (!link || !widget.input || !widget.form) latest.delete(widget.root);
  else
    latest.set(widget.root, {
      link,
      wasInResults: isInResults(context, link),
      baseline: session.baseline(),
      wasFurtherPage: isSearchUrl(widget, link.href) && leadsToFurtherPage(context, link.href, link),
    });
}

/** Whether an element is in the frame, in a region or among the commands. */
export function isInResults({ widget, results }: Context, element: Element): boolean {
  return [...results.parts, widget.part("commands")].some((part) => isWithin(part, element));
}

/** The click for which Turbo has made this form. */
export function clickBehind({ widget }: Context, form: HTMLFormElement, url: string): Click | undefined {
  const click = latest.get(widget.root);
  return intact(form).hidden && click && isSamePath(click.link.href, url) ? click : undefined;
}

/** Whether a link or a form asks for a further page of the current results. */
export function leadsToFurtherPage({ widget, session }: Context, url: string, trigger: Element): boolean {
  // A controller that connects during a search does not know what the frame shows, so it trusts a link in the frame.
  const shown =
    session.shown ?? (isWithin(widget.frame, trigger) ? firstPageOf(url, widget.paramName) : undefined);
  if (!shown) return false;
  return isFurtherPage(url, shown, {
    paramName: widget.paramName,
    pagePath: widget.values.pagePathValue,
    isNext: intact(trigger).matches('[rel~="next"]'),
    isStream: intact(trigger).hasAttribute("data-turbo-stream"),
  });
}
