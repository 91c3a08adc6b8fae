import type { Connection } from "../shared/connection.js";
import type { Channel } from "./channels/channel.js";
import { OwnForm } from "./channels/own_form.js";
import { SpareForm } from "./channels/spare_form.js";
import type { SearchSession } from "./search/search_session.js";
import { Dropdown } from "./surfaces/dropdown.js";
import { Inline } from "./surfaces/inline.js";
import { Palette } from "./surfaces/palette.js";
import type { Surface } from "./surfaces/surface.js";
import type { Widget } from "./widget.js";

// The only file that knows which values make which mode.

export function channelFor(widget: Widget): Channel {
  return widget.values.urlValue ? new SpareForm(widget) : new OwnForm(widget);
}

export function surfaceFor(widget: Widget, connection: Connection, session: SearchSession): Surface {
  const { modalValue, dropdownValue } = widget.values;
  if (modalValue) return new Palette(widget, connection, session);
  return dropdownValue ? new Dropdown(widget, connection, session) : new Inline(widget);
}
