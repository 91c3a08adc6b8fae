import type { Connection } from "../core/connection.js";
import { Dropdown } from "../popups/dropdown.js";
import { Palette } from "../popups/palette.js";
import type { SearchSession } from "../request/search_session.js";
import { Inline } from "./inline.js";
import type { Channel } from "./model/channel.js";
import { OwnForm } from "./model/own_form.js";
import { SpareForm } from "./model/spare_form.js";
import type { Surface } from "./model/surface.js";
import type { Widget } from "./model/widget.js";

// The only file that knows which values make which mode.

export function channelFor(widget: Widget): Channel {
  return widget.values.urlValue ? new SpareForm(widget) : new OwnForm(widget);
}

export function surfaceFor(widget: Widget, connection: Connection, session: SearchSession): Surface {
  const { modalValue, dropdownValue } = widget.values;
  if (modalValue) return new Palette(widget, connection, session);
  return dropdownValue ? new Dropdown(widget, connection, session) : new Inline(widget);
}
