import type { Connection } from "../shared/connection.js";
import type { Source, Surface } from "./mode.js";
import type { SearchSession } from "./search/search_session.js";
import { OwnForm } from "./sources/own_form.js";
import { SpareForm } from "./sources/spare_form.js";
import { Dropdown } from "./surfaces/dropdown.js";
import { Inline } from "./surfaces/inline.js";
import { Palette } from "./surfaces/palette.js";
import { PickerDropdown } from "./surfaces/picker_dropdown.js";
import type { Widget } from "./widget.js";

// The only file that knows which values make which mode.

export function sourceFor(widget: Widget): Source {
  return isPicker(widget) ? new SpareForm(widget) : new OwnForm(widget);
}

export function surfaceFor(widget: Widget, connection: Connection, session: SearchSession): Surface {
  const { modalValue, dropdownValue } = widget.values;
  if (modalValue) return new Palette(widget, connection, session);
  if (!dropdownValue) return new Inline(widget);
  return new (isPicker(widget) ? PickerDropdown : Dropdown)(widget, connection, session);
}

function isPicker({ values, input }: Widget): boolean {
  return !!values.urlValue || !!input?.hasAttribute("data-live-search-picker-target");
}
