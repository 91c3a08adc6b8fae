import { intact } from "../../core/forms.js";
import { isTurboSupported, turbo } from "../../turbo/session.js";
import type { Widget } from "./widget.js";

/**
 * Whether a search can work. This is checked at each search and not on connect, as Turbo or the frame may come later.
 */
export function checkWiring(widget: Widget): boolean {
  const { form, frame, frameId, values } = widget;
  if (!widget.channel.hasServer) return true;
  if (!turbo()) return widget.warn("Turbo is not loaded");
  if (!isTurboSupported())
    return widget.warn("needs Turbo 8.0.13 or a later 8; until then only Enter searches");
  if (/post/i.test(intact(form).getAttribute("method") ?? ""))
    return widget.warn('the form needs method="get"');
  if (frame ? !frame.hasAttribute("disabled") : values.turboStreamValue) return true;
  return widget.warn(`no enabled <turbo-frame id="${frameId}"> for the form's data-turbo-frame`);
}

/** The HTML parser moves a frame out of a table, empty, and leaves the rows behind. */
export function checkNotInTable(widget: Widget, body: string, content: Element): boolean {
  const isMovedOut =
    widget.frame?.nextElementSibling?.localName === "table" &&
    /<turbo-frame[^>]*>\s*<t(r|body)\b/i.test(body) &&
    !content.querySelector("table");
  return (
    !isMovedOut ||
    widget.warn(
      "a <turbo-frame> cannot stand in a table; put it around, or give the tbody data-live-search-region",
    )
  );
}
