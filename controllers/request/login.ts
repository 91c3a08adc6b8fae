import { typeOf } from "../core/download.js";
import { visit } from "../turbo/session.js";
import type { Failure } from "./failure.js";

/**
 * Goes where the server wanted a request to go, which is usually a login page. A server remembers the last URL that it
 * has turned away, and returns the user there. That must be the user's page and not the URL of a bare list, so the page
 * is asked for first.
 */
export async function followToLogin(
  asked: string,
  { destination = "", status }: Failure,
  signal: AbortSignal,
): Promise<void> {
  const ask = (url: string): Promise<Response | undefined> =>
    fetch(url, { headers: { Accept: "text/html" }, cache: "no-store", redirect: "manual", signal }).catch(
      () => undefined,
    );
  const page = await ask(location.href);
  const isTurnedAway = page?.type === "opaqueredirect" || page?.status === 401;
  // A URL that answers a browser with JSON is no place to send the user.
  const refusal = !isTurnedAway && status === 401 && (await ask(destination));
  if (signal.aborted) return;
  if (isTurnedAway || (refusal && typeOf(refusal).includes("json"))) location.reload();
  else visit(returningHere(destination, asked));
}

// Django and others name the URL to return to in a parameter of the login page.
function returningHere(destination: string, asked: string): string {
  const url = new URL(destination);
  for (const [name, value] of [...url.searchParams])
    if (value.includes("/") && asked.endsWith(value))
      url.searchParams.set(name, location.pathname + location.search);
  return url.href;
}
