import { htmlUnescape } from "escape-goat";
import { type Html, html } from "../html.js";
import type { Settings } from "../settings.js";

const CONTROL_NAME = /<(?:input|select|textarea)\b[^>]*?\sname=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;

/** The form's action. A browser drops its query string, which `hiddenInputs` sends instead. */
export function action({ url }: Settings): string | undefined {
  return url.replace(/[?#].*/s, "") || undefined;
}

export function hiddenInputs(settings: Settings): Html {
  const { url, params = {}, paramName, scope, scopeParam } = settings;
  const replaced = [...Object.keys(params), ...filterNames(settings)];
  const fromUrl = [...new URL(url, "http://localhost").searchParams].filter(
    ([name]) => !replaced.includes(name),
  );
  const fromParams = Object.entries(params).flatMap(([name, values]) =>
    [values]
      .flat()
      .flatMap((value) => (value === null || value === undefined ? [] : [[name, String(value)]])),
  );

  const inputs = [...fromUrl, ...fromParams]
    .filter(([name]) => name && name !== paramName && !(scope && name === scopeParam))
    .map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`);
  return html`${inputs}`;
}

function filterNames({ filters }: Settings): string[] {
  const controls = html`${filters}`.toString().matchAll(CONTROL_NAME);
  return [...controls].map(([, double, single, bare]) => htmlUnescape(double ?? single ?? bare ?? ""));
}
