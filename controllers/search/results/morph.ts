import { Connection } from "../../core/connection.js";
import type { Control } from "../../core/control_changes.js";
import { changeTo } from "../../core/control_changes.js";
import { ensureId, forgetId, hasMadeUpId } from "../../core/dom.js";
import { intact } from "../../core/forms.js";
import { onWrite, TURBO } from "../../turbo/events.js";
import { keepAttributes, morphChildren } from "../../turbo/morphing.js";
import type { Widget } from "../model/widget.js";
import { controlName, Entries } from "./entries.js";
import { copyAttribute, PageEdits } from "./page_edits.js";
import { pairRows } from "./rows.js";
import { forgetText, noteTexts } from "./served_text.js";

// With more elements than this, a morph is too slow to be worth doing only to keep a class that a script has set.
const MANY = 3000;

/**
 * A morph pairs elements without ids by position, so adding a notice above the widget would rebuild the widget. This
 * gives the field and its new copy in `next` the same temporary id, which pairs all their ancestors too. Returns a
 * function that removes the id.
 */
export function pairField(widget: Widget, current: Element, next: Element): () => void {
  const { input } = widget;
  const incoming = widget.incomingField(intact(current), intact(next));
  // The field may still have a temporary id, if the controller disconnected during an earlier morph.
  const isLent = incoming && !incoming.id && (!input.id || hasMadeUpId(input));
  if (isLent) incoming.id = ensureId(input);
  return () => isLent && forgetId(input);
}

/** Morphs the frame or a region, and changes only what the server has changed since its last answer. */
export class Morpher {
  readonly #widget: Widget;
  readonly #edits: PageEdits;
  /** Forms that were saved and have not been edited since. Their fields show the values that the server sends back. */
  readonly #saved = new WeakSet<EventTarget>();

  constructor(widget: Widget) {
    this.#widget = widget;
    this.#edits = new PageEdits(widget);
    onWrite(widget, (form) => this.#saved.add(form));
    widget.on(document, TURBO.submitEnded, ({ target, detail }) => {
      if (target && detail.success === false) this.#saved.delete(target);
    });
    widget.on(
      document,
      "input",
      ({ target }) => this.#saved.delete((target as HTMLInputElement).form as EventTarget),
      true,
    );
  }

  /** Call it as soon as a frame or a region is known. */
  watch(container: Element): void {
    this.#edits.watch(container);
    noteTexts(container);
  }

  /** Whether replacing the content would lose changes that the user or a script has made, other than the focus. */
  isInUse(container: Element): boolean {
    const isEdited = (): boolean =>
      intact(container).getElementsByTagName("*").length < MANY && this.#edits.areWithin(container);
    return this.#entriesIn(container).areWithin(container) || isEdited();
  }

  morphAttributes(element: Element, incoming: Element): void {
    this.#edits.mergeInto(incoming, element);
    this.resetAttributes(element, incoming);
  }

  /** Gives the element the attributes of the server's new copy, which also undoes the page's own changes to them. */
  resetAttributes(element: Element, incoming: Element): void {
    for (const { name } of [...intact(element).attributes, ...intact(incoming).attributes])
      if (name !== "data-live-search-region")
        copyAttribute(element, name, intact(incoming).getAttribute(name));
    this.#edits.settle(element);
  }

  /** `isSameList` is true if the content is a newer answer to the same search. */
  morphChildren(element: Element, content: Element, isSameList: boolean): void {
    const morphing = new Connection(element);
    const undoField = pairField(this.#widget, element, content);
    const undoRows = pairRows(element, content, isSameList);
    const entries = this.#entriesIn(element);
    const typedIn = this.#typedIn;

    morphing.on(element, TURBO.willMorph, (event) => {
      const target = event.target as Element;
      const incoming = event.detail.newElement;
      // The user is editing a form that was loaded into a row's own frame. The new list lacks that form, so keep the
      // frame.
      if (incoming && isSameList && intact(target).matches("turbo-frame[src]") && entries.areWithin(target))
        event.preventDefault();
      else if (incoming) this.#edits.mergeInto(incoming, target);
    });
    keepAttributes(morphing, element, (target, name) => target === typedIn && name === "value");
    morphing.on(element, TURBO.morphed, ({ target }) => forgetText(target as Element));
    morphChildren(element, content);
    morphing.abort();
    entries.restore();
    undoRows();
    undoField();
  }

  // A row's control that is focused but not edited gets the server's new value, or saving would bring back the old one.
  get #typedIn(): Element | undefined {
    const focused = document.activeElement as Control;
    if (!focused || !intact(focused).matches(":read-write")) return undefined;
    const isOfSearch = focused === this.#widget.input || focused.form === this.#widget.form;
    return isOfSearch || changeTo(focused) ? focused : undefined;
  }

  // The search form's named controls take the server's values, because the answer was made from what they sent.
  #entriesIn(container: Element): Entries {
    const { form } = this.#widget;
    return new Entries(container, (control) =>
      control.form === form ? !controlName(control) : !this.#saved.has(control.form as EventTarget),
    );
  }
}
