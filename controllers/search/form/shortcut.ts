import type { Connection } from "../../core/connection.js";
import { freeKey, setAttribute } from "../../core/dom.js";
import { topModal } from "../../core/layers.js";
import { afterMorph } from "../../turbo/morphing.js";
import type { FieldOwner } from "../../widget/boundaries.js";
import type { Widget } from "../model/widget.js";
import { matchesShortcut } from "./key_match.js";

/** Binds the keyboard shortcut, which works only while the owner's `opener` is visible. */
export function bindShortcut(
  widget: Widget,
  connection: Connection,
  owner: () => FieldOwner | undefined,
): void {
  const { shortcutValue: key, shortcutModifierValue: withModifier } = widget.values;
  const apple = /Mac|iP/.test(navigator.platform);

  const describe = (): void => {
    const name = key.toUpperCase();
    const badge = withModifier ? (apple ? "⌘" : `${widget.label("ctrlKey")} `) : "";
    const spoken = withModifier ? (apple ? "Meta+" : "Control+") : "";
    for (const text of widget.parts("shortcutText")) text.textContent = key && badge + name;
    setAttribute(
      widget.part("modalTrigger") ?? widget.input,
      "aria-keyshortcuts",
      key ? spoken + name : undefined,
    );
  };
  describe();
  afterMorph(connection, describe);
  if (!key) return;

  // Listen on the window, so that every other handler, including other widgets, can prevent the event first.
  connection.on(window, "keydown", (event) => {
    if (!freeKey(event) || !matchesShortcut(event, key, withModifier, apple)) return;
    if (
      widget.isDisabled ||
      (!withModifier && isEditable(event)) ||
      !canBeSeen(widget, owner()?.opener ?? widget.input)
    )
      return;
    event.preventDefault();
    if (!event.repeat) owner()?.shortcutPressed();
  });
}

function isEditable(event: Event): boolean {
  const target = event.composedPath()[0];
  return target instanceof Element && target.matches(":read-write,select,textarea");
}

function canBeSeen(widget: Widget, element: Element): boolean {
  const modal = topModal();
  const isCovered = modal && !modal.contains(element) && modal !== widget.part("dialog");
  return !isCovered && !element.closest("[inert]") && element.checkVisibility({ visibilityProperty: true });
}
