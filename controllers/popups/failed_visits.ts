import { isWithin } from "../core/dom.js";
import type { SearchSession } from "../request/search_session.js";
import type { Widget } from "../search/model/widget.js";
import { TURBO } from "../turbo/events.js";
import { currentVisit, isNativeApp } from "../turbo/session.js";
import type { Visit } from "../turbo/types.js";
import { stayIfUnreachable } from "../turbo/unreachable.js";

/**
 * Keeps the page, and with it what the user has typed, if a visit from a popup cannot reach the server. The widget has
 * connected anew by the time that `failed` is called.
 */
export function watchVisits(widget: Widget, session: SearchSession, failed: (url: string) => void): void {
  let choice: Event | undefined;
  let wasUnreachable = false;
  let guarded: Visit | undefined;

  const chosen = (event: Event): void => {
    if (!isWithin(widget.root, event.target) || choice?.eventPhase) return;
    choice = event;
    wasUnreachable = session.state.failure?.status === null;
  };
  widget.on(window, ["click", "submit"], chosen, true);
  widget.on(document, TURBO.visitStarted, () => {
    const { modalValue, dropdownValue } = widget.values;
    guarded =
      choice?.eventPhase && (modalValue || dropdownValue) && !isNativeApp() ? currentVisit() : undefined;
    // A preview of the next page would replace this one before the visit fails.
    if (wasUnreachable) guarded?.cancelRender();
  });
  stayIfUnreachable(widget, (visit) => visit === guarded, failed);
}
