import type { Connection } from "../core/connection.js";
import { muteError } from "./frames.js";
import { currentVisit } from "./session.js";
import type { Visit } from "./types.js";

/**
 * When a visit gets no answer, Turbo has the browser load the URL, which shows the browser's error page. This ends such
 * a visit on the current page instead, if `isGuarded` accepts it, and calls `stayed`.
 */
export function stayIfUnreachable(
  connection: Connection,
  isGuarded: (visit: Visit) => boolean,
  stayed: (url: string) => void,
): void {
  connection.onLast("turbo:fetch-request-error", async (event) => {
    const visit = currentVisit();
    const { request, error } = event.detail;
    if (visit?.request !== request || event.defaultPrevented || visit.historyChanged || !isGuarded(visit))
      return;
    event.preventDefault();
    muteError(error);
    visit.cancelRender();

    // A redirect to another origin fails in the same way, and the browser can follow that one.
    const url = visit.location.href;
    const answer = await fetch(url, { method: "HEAD", redirect: "manual", cache: "no-store" }).catch(
      () => {},
    );
    if (currentVisit() !== visit) return;
    if (answer || visit.historyChanged) return visit.requestErrored();
    visit.fail();
    stayed(url);
  });
}
