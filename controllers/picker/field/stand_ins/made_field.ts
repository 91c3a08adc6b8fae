import type { Connection } from "../../../core/connection.js";
import { DEFAULT_LABELS } from "../../../core/default_labels.js";
import { hasFocus, setAttribute } from "../../../core/dom.js";
import { sharePageWatcher } from "../../../core/page_watcher.js";
import { TURBO } from "../../../turbo/events.js";
import { OWN_MARKER, type PickerWidget } from "../../model/picker_widget.js";

// This file builds the field for a controller on a bare select, with the same markup and classes as `<live-search>`.

const MADE = "live-search-field[data-made]";
const SHARED_MARKER = "data-live-search-target";
// These replace `role="status"`, for which a screen reader would say "status bar" at every picker in a form.
const LIVE = { "aria-live": "polite", "aria-atomic": "true" };

/** The fields that are in use, by their selects. Any other field is left over from a copy of the page or of a row. */
const fields = new Map<Element, HTMLElement>();
const live = new WeakSet<Element>();
let model: HTMLElement | undefined;

export function makeField(): HTMLElement {
  model ??= make("live-search-field", { class: "live-search", "data-made": "" }, [
    make("div", { class: "live-search__bar" }, [
      make("div", { class: "live-search__field" }, [
        make("div", { class: "live-search__picks" }, [
          make("span", { class: "live-search__chips", [OWN_MARKER]: "chips" }),
          make("input", {
            class: "live-search__input",
            type: "text",
            placeholder: DEFAULT_LABELS.placeholder,
            autocomplete: "off",
            autocapitalize: "off",
            spellcheck: "false",
            [OWN_MARKER]: "input",
          }),
        ]),
        make("span", { class: "live-search__arrow" }, [
          make("span", { class: "live-search__spinner", hidden: "", [SHARED_MARKER]: "loadingIndicator" }),
        ]),
      ]),
    ]),
    make("div", { class: "live-search__status", ...LIVE, [OWN_MARKER]: "status" }),
    make("div", { class: "live-search__status", ...LIVE, [SHARED_MARKER]: "status" }),
  ]);
  return model.cloneNode(true) as HTMLElement;
}

/** Makes the popup at its first use, and brings its texts and its frame into line with the settings. */
export function ensurePanel(widget: PickerWidget): void {
  const part = (tag: string, name: string, target: string, children?: HTMLElement[]): HTMLElement =>
    make(tag, { class: `live-search__${name}`, hidden: "", [SHARED_MARKER]: target }, children);
  if (!widget.part("resultsContainer")) {
    const retry = part("button", "link", "retryButton");
    retry.setAttribute("type", "button");
    const panel = part("div", "panel", "resultsContainer", [
      part("p", "message", "message"),
      part("div", "error", "errorState", [make("span", { [SHARED_MARKER]: "errorMessage" }), retry]),
      make("div", { class: "live-search__options", [OWN_MARKER]: "list" }),
      part("div", "empty", "emptyState"),
    ]);
    panel.popover = "manual";
    widget.root.append(panel);
  }

  const { url, turboFrame, suggestions } = widget.settings;
  const frame = widget.frame;
  const wanted = url && turboFrame;
  if (frame && (frame.dataset.liveSearchId ?? frame.id) !== wanted) frame.remove();
  if (wanted && !widget.frame) widget.part("errorState")?.after(make("turbo-frame", { id: wanted }));
  if (!url || suggestions) widget.part("modalEmptyState")?.remove();
  else if (!widget.part("modalEmptyState"))
    widget.part("emptyState")?.after(part("div", "idle", "modalEmptyState"));

  const texts = { retryButton: "retry", emptyState: "empty", modalEmptyState: "idle" } as const;
  for (const [name, label] of Object.entries(texts)) {
    const element = widget.part(name as keyof typeof texts);
    const text = widget.label(label);
    // The comparison uses `data-text`, because the browser may have translated the visible text.
    if (element && element.dataset.text !== text)
      Object.assign(element, { textContent: text }).dataset.text = text;
  }
}

/** Makes the clear button when it is first needed. Tab skips it, so that the picker stays one stop, as a select is. */
export function ensureClearButton(widget: PickerWidget): void {
  let button = widget.part("clearButton");
  if (!button) {
    const attributes = { class: "live-search__clear", type: "button", tabindex: "-1" };
    button = make("button", { ...attributes, [SHARED_MARKER]: "clearButton" });
    // The stylesheet draws its own cross, and this one is for a page without it.
    button.append("×");
    widget.input.parentElement?.after(button);
    // The click goes no further, because the picker may be in a menu that closes on any click.
    widget.on(widget.root, "click", (event) => event.target === button && event.stopPropagation());
  }
  setAttribute(button, "aria-label", widget.label("pickClear"));
}

/** Keeps the field through morphs of the page, and takes it away with the picker. */
export function tieToSelect(widget: PickerWidget, select: HTMLSelectElement): void {
  const { root } = widget;
  fields.set(select, root);
  live.add(root);
  removeStaleFieldsBeside(select);
  sharePageWatcher(widget, listenToMorphs);

  widget.onEnd(() => {
    const hadFocus = hasFocus(root);
    live.delete(root);
    fields.delete(select);
    root.remove();
    // The select holds the focus for now. If a morph has moved it, its new picker takes the focus from there.
    if (hadFocus) select.focus({ preventScroll: true });
  });
}

export function removeStaleFieldsBeside(select: Element): void {
  for (const sibling of [select.previousElementSibling, select.nextElementSibling])
    if (sibling?.matches(MADE) && !live.has(sibling)) sibling.remove();
}

// One listener serves all pickers, because a morph fires this event for every element of the page.
function listenToMorphs(connection: Connection): void {
  connection.on(window, TURBO.willMorph, (event) => {
    const target = event.target as Element;
    const { newElement } = event.detail;
    if (live.has(target)) event.preventDefault();
    else if (newElement && target.firstElementChild) addPlaceholders(target, newElement);
  });
}

// A morph looks for matches no further than the element with the focus, so it would replace all that follows the
// field. An empty field in the new markup keeps the two in step.
function addPlaceholders(parent: Element, next: Element): void {
  const selectsIn = (element: Element): Element[] => [...element.querySelectorAll(":scope > select")];
  let copies: Element[] | undefined;
  selectsIn(parent).forEach((select, place) => {
    const field = fields.get(select);
    if (!field) return;
    copies ??= selectsIn(next);
    const copy = select.id ? copies.find(({ id }) => id === select.id) : copies[place];
    const placeholder = make("live-search-field", { "data-made": "", hidden: "" });
    if (select.previousElementSibling === field) copy?.before(placeholder);
    else copy?.after(placeholder);
  });
}

function make(tag: string, attributes: Record<string, string>, children: HTMLElement[] = []): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) setAttribute(element, name, value);
  element.append(...children);
  return element;
}
