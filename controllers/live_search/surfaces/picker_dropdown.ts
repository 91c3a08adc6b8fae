import type { Connection } from "../../shared/connection.js";
import { ensureId, frameSelector, isAutofill } from "../../shared/dom.js";
import type { Frame } from "../../turbo/types.js";
import type { SearchSession } from "../search/search_session.js";
import type { Widget } from "../widget.js";
import { Dropdown } from "./dropdown.js";
import { PickerList } from "./lists.js";

/** A dropdown whose field, at rest, holds the label of a value and no query. */
export class PickerDropdown extends Dropdown {
  // A key that means "cancel" must not take the value away.
  override readonly escapeClears = false;
  override readonly list: PickerList;

  constructor(widget: Widget, connection: Connection, session: SearchSession) {
    super(widget, connection, session);
    const { root } = widget;
    const claim = (): void => widget.frame && claimId(widget.frame);
    this.list = new PickerList(widget);

    claim();
    connection.on(root, ["focusin", "pointerdown", "live-search:before-search"], claim, true);
    connection.on(root, "live-search:cleared", () => this.open());
    connection.onWidget("live-search:restored", ({ detail }) => {
      // With a form, it is the search's own word that it has followed a paging link.
      if (detail.form) return;
      if (!root.hasAttribute("data-multiple")) this.close();
      session.search("refresh");
    });
  }

  // Someone who tabs through a form is not using its pickers.
  protected override focused(): void {}

  protected override edited(event: Event): void {
    if (!isAutofill(event)) this.open();
  }

  protected override get isOpenOnConnect(): boolean {
    return super.isOpenOnConnect && !!this.widget.source.text;
  }
}

// Turbo finds a frame by its id, and pickers from one template have the same. The one in use takes it from the others.
function claimId(frame: Frame): void {
  const id = frame.dataset.liveSearchId ?? frame.id;
  for (const other of document.querySelectorAll<Frame>(`[data-live-search-url-value] ${frameSelector(id)}`)) {
    if (other === frame) continue;
    other.dataset.liveSearchId = id;
    other.id = "";
    ensureId(other);
  }
  if (frame.id !== id) frame.id = id;
}
