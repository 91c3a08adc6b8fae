import type { Connection } from "../shared/connection.js";
import type { Turbo, TurboHistory, Visit } from "./types.js";

/** Undefined until Turbo has loaded, so callers that may run before a search check it. */
export function turbo(): Turbo {
  return (window as unknown as { Turbo: Turbo }).Turbo;
}

/** Turbo 7 has no `fetch`, and would ignore the kit's requests. */
export function isTurboSupported(): boolean {
  const { fetch, FrameRenderer, PageSnapshot, StreamActions } = turbo();
  return [fetch, FrameRenderer?.prototype.activateScriptElements, PageSnapshot, StreamActions].every(Boolean);
}

/** Hotwire Native says so in its user agent, and puts an adapter of its own in place of the browser's. */
export function isNativeApp(): boolean {
  const adapter = turbo()?.session.adapter;
  return /(Hotwire|Turbo) Native/.test(navigator.userAgent) || (!!adapter && !("progressBar" in adapter));
}

/** The page visit under way. One that asked for a stream is left out: Turbo never completes it. */
export function currentVisit(): Visit | undefined {
  const visit = turbo()?.navigator.currentVisit;
  return visit?.state === "started" && !visit.acceptsStreamResponse ? visit : undefined;
}

/** Whether a visit has taken the current entry, or is about to overwrite it. */
export function visitOwnsEntry(): boolean {
  const visit = currentVisit();
  return !!visit && (visit.historyChanged || visit.isPageRefresh);
}

/** Names the current history entry. */
export function entryId(): string {
  const session = turboHistory();
  return nameEntry(session?.restorationIdentifier, session?.location ?? location);
}

/** Writes history as Turbo would, so that Back from a later page finds this page's snapshot and scroll position. */
export function writeEntry(url: URL, push: boolean): void {
  const session = turboHistory();
  try {
    // Without those internals the URL still follows. A null state would break Back.
    if (!session) history.replaceState(history.state, "", url);
    else if (push) session.push(url);
    else session.replace(url, session.restorationIdentifier);
    turbo().session.view.lastRenderedLocation = url;
  } catch {
    // Safari throws when history is written too often. The next search writes it again.
  }
}

/** Offers each Back and Forward to `claim`. Where it returns true, Turbo does not restore the page. */
export function claimTraversals(
  connection: Connection,
  claim: (id: string) => boolean,
  restore: () => void,
): void {
  const session = turboHistory();
  if (!session) return;

  // Puts Turbo's listener after ours. Done while the event is under way, it makes Turbo miss that event.
  const requeueTurbo = (): void => {
    removeEventListener("popstate", session.onPopState);
    addEventListener("popstate", session.onPopState);
  };

  connection.on(window, "popstate", ({ state }) => {
    if (currentVisit() || !claim(nameEntry(state?.turbo?.restorationIdentifier, location))) return;
    requeueTurbo();
    session.restorationIdentifier = state.turbo.restorationIdentifier;
    session.currentIndex = state.turbo.restorationIndex;
    writeEntry(new URL(location.href), false);
    restore();
  });
  requeueTurbo();
}

// The entries that one frame makes with `data-turbo-action` all have the same identifier.
function nameEntry(identifier: string | undefined, { pathname, search }: URL | Location): string {
  return identifier + pathname + search;
}

function turboHistory(): TurboHistory | undefined {
  return turbo()?.session.history;
}
