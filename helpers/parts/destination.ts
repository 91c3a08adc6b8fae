import { type Html, html } from "../html.js";
import { isGiven } from "../rules.js";
import type { Settings } from "../settings.js";

/** The form's action. A browser drops its query string, which `hiddenInputs` sends instead. */
export function action({ url }: Settings): string | undefined {
  return url?.replace(/[?#].*/s, "") || undefined;
}

export function hiddenInputs(settings: Settings): Html {
  return html`${fixedParams(settings).map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`)}`;
}

/**
 * Returns the URL with the fixed parameters. A picker cannot use hidden inputs, as the app's form would submit them.
 */
export function urlWithParams(settings: Settings): string {
  return `${action(settings) ?? ""}?${new URLSearchParams(fixedParams(settings))}`;
}

function fixedParams(settings: Settings): string[][] {
  const { url = "", params = {}, filterNames = [], paramName, scope, scopeParam } = settings;
  const replaced = [...Object.keys(params), ...filterNames];
  const fromUrl = [...new URL(url, "http://localhost").searchParams].filter(
    ([name]) => !replaced.includes(name),
  );
  const fromParams = Object.entries(params).flatMap(([name, values]) =>
    [values]
      .flat()
      .filter(isGiven)
      .map((value) => [name, String(value)]),
  );
  return [...fromUrl, ...fromParams].filter(
    ([name]) => name && name !== paramName && !(scope && name === scopeParam),
  );
}
