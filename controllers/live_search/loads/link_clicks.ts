import { isWithin } from "../../shared/dom.js";
import { intact } from "../../shared/forms.js";
import type { Baseline } from "../search/search.js";
import { isSamePath } from "../search/urls.js";
import type { Context } from "./context.js";

// Turbo sends a link with a method or a stream through a hidden form of its own, a frame after the click.

/** How things stood when such a link was clicked. */
export interface Click {
  link: HTMLAnchorElement;
  wasInFrame: boolean;
  baseline: Baseline;
}

// By the widget's root, as a controller may reconnect between a click and its request.
const latest = new WeakMap<Element, Click>();

export function noteClick({ widget, session }: Context, target: Element): void {
  const link = target.closest?.<HTMLAnchorElement>("a[data-turbo-stream],a[data-turbo-method]");
  if (!link || !widget.input) latest.delete(widget.root);
  else
    latest.set(widget.root, { link, wasInFrame: isWithin(widget.frame, link), baseline: session.baseline() });
}

/** The click for which Turbo has made this form. */
export function clickBehind({ widget }: Context, form: HTMLFormElement, url: string): Click | undefined {
  const click = latest.get(widget.root);
  return intact(form).hidden && click && isSamePath(click.link.href, url) ? click : undefined;
}
