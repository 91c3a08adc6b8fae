import type { Connection } from "../core/connection.js";
import type { Turbo, TurboHistory, Visit } from "./types.js";

/** Returns undefined until Turbo has loaded, so callers that may run before a search must check the result. */
export function turbo(): Turbo {
  return (window as unknown as { Turbo: Turbo }).Turbo;
}

/** Goes to a page, also where there is no Turbo. */
export function visit(url: string): void {
  if (turbo()) turbo().visit(url);
  else location.assign(url);
}

let takesRequests = true;

/** Whether Turbo has the internals that a search needs. Turbo 7 has no `fetch`, and would ignore the kit's requests. */
export function isTurboSupported(): boolean {
  const { fetch, FrameRenderer, PageSnapshot, StreamActions } = turbo();
  const { activateScriptElements, preservingPermanentElements } = FrameRenderer?.prototype ?? {};
  const internals = [fetch, activateScriptElements, preservingPermanentElements, PageSnapshot, StreamActions];
  return takesRequests && internals.every(Boolean);
}

/** Records that Turbo made a request itself although the kit offered to make it. This cannot be detected beforehand. */
export function noteIgnoredRequest(): void {
  takesRequests = false;
}

/** Hotwire Native names itself in the user agent, and replaces Turbo's browser adapter with its own. */
export function isNativeApp(): boolean {
  const adapter = turbo()?.session.adapter;
  return /(Hotwire|Turbo) Native/.test(navigator.userAgent) || (!!adapter && !("progressBar" in adapter));
}

/** The page visit under way. One that asked for a stream is left out: Turbo never completes it. */
export function currentVisit(): Visit | undefined {
  const current = turbo()?.navigator.currentVisit;
  return current?.state === "started" && !current.acceptsStreamResponse ? current : undefined;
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
    // Without Turbo's history object, still update the URL. Keep the state, because a null state would break Back.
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

  // Moves Turbo's listener after the kit's. If this is done during a `popstate` event, Turbo misses that event.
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

// The name includes the URL, because all entries that one frame makes with `data-turbo-action` share an identifier.
function nameEntry(identifier: string | undefined, { pathname, search }: URL | Location): string {
  return identifier + pathname + search;
}

function turboHistory(): TurboHistory | undefined {
  return turbo()?.session.history;
}
