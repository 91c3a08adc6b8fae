import { ensureId, frameSelector } from "../core/dom.js";
import { readValues } from "../core/read_values.js";
import type { SourceContext } from "../picker/model/option_source.js";
import { Popup } from "../popups/popup.js";
import type { SearchSession } from "../request/search_session.js";
import { SpareForm } from "../search/model/spare_form.js";
import { VALUES } from "../search/model/values.js";
import { type Host, Widget } from "../search/model/widget.js";

/** The picker opens and closes its own popup, so the search core is given one that is always open. */
class OwnedPopup extends Popup {
  readonly isOpen = true;
  readonly opener = this.widget.root;

  open(): void {}

  close(): void {}

  shortcutPressed(): void {}
}

/** Builds a search that has only the picker's frame and a detached input that holds the query. */
export function buildFrameSearch({ widget, signal }: SourceContext, session: SearchSession): Widget {
  const { root, sender, settings } = widget;
  const query = document.createElement("input");
  const all = {
    ...readValues(sender, ["live-search"], VALUES, (cause) => widget.warn(cause)),
    ...settings,
    // The picker marks the matches itself.
    highlight: false,
  };
  const values = Object.fromEntries(Object.entries(all).map(([name, value]) => [`${name}Value`, value]));
  const host: Host = {
    root,
    sender,
    values: { ...values, identifier: "live-search" } as Host["values"],
    find: (name) => (name === "input" ? [query] : []),
  };

  const search = new Widget(host, (self) => new SpareForm(self));
  search.surface = new OwnedPopup(search, session);
  signal.addEventListener("abort", () => search.abort());
  return search;
}

/**
 * Gives this frame its original id, and renames other pickers' frames that have it. Turbo finds a frame by its id, and
 * pickers from one template all have the same one.
 */
export function claimFrameId(frame: HTMLElement): void {
  const id = frame.dataset.liveSearchId ?? frame.id;
  const inPickers = `:is(live-search-field,[data-controller~="live-search-picker"]) ${frameSelector(id)}`;
  for (const other of document.querySelectorAll<HTMLElement>(inPickers)) {
    if (other === frame) continue;
    other.dataset.liveSearchId = id;
    other.id = "";
    ensureId(other);
  }
  if (frame.id !== id) frame.id = id;
}
