import type { Connection } from "../../shared/connection.js";
import type { Search } from "../search/search.js";
import type { SearchSession } from "../search/search_session.js";
import type { Widget } from "../widget.js";
import { Dropdown } from "./dropdown.js";

/** A dropdown whose field, at rest, holds the label of a value and no query. */
export class PickerDropdown extends Dropdown {
  // A key that means "cancel" must not take the value away.
  override readonly escapeClears = false;

  constructor(widget: Widget, connection: Connection, session: SearchSession) {
    super(widget, connection, session);
    const answers = this.idleContent.answers.bind(this.idleContent);
    this.idleContent.answers = (search: Search): boolean => !this.isOpen || answers(search);
    connection.onWidget("live-search:restored", () => {
      this.close();
      session.search("refresh");
    });
  }

  protected override get awaitsResults(): boolean {
    return !!this.widget.input.value.trim() || super.awaitsResults;
  }

  protected override connected(): void {
    this.close();
  }

  // Someone who tabs through a form is not using a picker that has its value.
  protected override focused(): void {
    if (!this.widget.input.value) super.focused();
  }
}
