import type { RequestEvent } from "./events.js";
import { turbo } from "./session.js";

/** The link that the kit last asked Turbo to prefetch. */
let prefetched: WeakRef<Element> | undefined;

/**
 * Makes Turbo prefetch the link `to` instead of `from`. Turbo reacts to these two mouse events, with its own delay and
 * the page's own settings.
 */
export function movePrefetch(from: Element | undefined, to: Element | undefined): void {
  from?.dispatchEvent(new MouseEvent("mouseleave"));
  to?.dispatchEvent(new MouseEvent("mouseenter"));
  prefetched = to && new WeakRef(to);
  addEventListener("turbo:before-fetch-request", quieten as EventListener, true);
}

// Turbo throws the error of a failed prefetch where nobody can catch it, unless that error is an abort.
function quieten({ target, detail }: RequestEvent): void {
  const link = prefetched?.deref();
  // If the link has left the page during Turbo's delay, the event is fired on the root element.
  const isOwn = link && (target === link || !link.isConnected);
  if (!isOwn || detail.fetchOptions.headers["X-Sec-Purpose"] !== "prefetch") return;

  let arriving: Promise<Response> | undefined;
  const then: Promise<Response>["then"] = (resolve, reject) => {
    // The first to wait is the prefetch itself. A visit that takes the prefetch over must get the real error.
    if (arriving) return arriving.then(resolve, reject);
    arriving = turbo().fetch(String(detail.url), detail.fetchOptions);
    const abort = (): never => {
      // Turbo then forgets the prefetch, so that choosing the link asks the server again.
      link.dispatchEvent(new MouseEvent("mouseleave"));
      throw new DOMException("", "AbortError");
    };
    return arriving.catch(abort).then(resolve, reject);
  };
  detail.fetchRequest = { response: { then } as Promise<Response> };
}
