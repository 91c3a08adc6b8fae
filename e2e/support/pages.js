import { html, liveSearch, raw, searchResults } from "hotwire-live-search/helpers";

export const NONCE = "fixture";
export const MORPHING = html`<meta name="turbo-refresh-method" content="morph"><meta name="turbo-refresh-scroll" content="preserve">`;
export const SCOPES = [
  { value: "all", label: "All" },
  { value: "towns", label: "Towns" },
];

const IMPORTS = { "@hotwired/stimulus": "/stimulus.js", "hotwire-live-search": "/kit.js" };

/**
 * A site's `setup` may hold:
 * - `options` for `liveSearch()`, or `markup(request, frame)` in place of the widget and its frame;
 * - `rows(request)` in place of the usual results, or `rowCount`;
 * - `frameOnly`, to answer searches without the layout;
 * - `head`, `before`, `after`, `css`, `script` and `root` (attributes of `<html>`); `turbo: false`.
 */
export function respondWithPage(request, site) {
  const { setup } = site;
  const { pathname } = request.url;
  const isPopup = setup.options?.modal || setup.options?.dropdown;

  if (request.method === "POST") return request.send("", 204);
  if (request.isSearch && (setup.frameOnly || isPopup)) return request.send(results(request, site));
  if (pathname !== "/" && pathname !== "/search") {
    return request.send(
      layout(html`<h1>${decodeURIComponent(pathname)}</h1>${isPopup && widget(request, setup)}`, site),
    );
  }
  const frame = results(request, site);
  const content = setup.markup?.(request, frame) ?? html`${widget(request, setup)}${!isPopup && frame}`;
  return request.send(layout(html`<h1>Search</h1>${setup.before}${content}${setup.after}`, site));
}

export function widget({ query }, { options }) {
  return liveSearch({ url: "/search", turboFrame: "results", value: query, debounce: 20, ...options });
}

/** Says which request it answers. A query that starts with "none" finds nothing. */
export function results(request, { setup, version }) {
  const { query, params } = request;
  const page = Number(params.get("page") ?? 1);
  const count = query.startsWith("none") ? 0 : (setup.rowCount ?? 3);
  const names = Array.from(
    { length: count },
    (_, index) => `${query || "all"} ${(page - 1) * count + index + 1}`,
  );
  const next = new URLSearchParams(params);
  next.set("page", page + 1);

  const isPopup = setup.options?.modal || setup.options?.dropdown;
  const rows = setup.rows?.(request) ?? [
    count > 0 &&
      html`<ul>${names.map((name) => html`<li><a href="/item/${encodeURIComponent(name)}">${name}</a></li>`)}</ul>`,
    count > 0 && !isPopup && html`<a href="/search?${next}" data-turbo-frame="results">Next</a>`,
  ];
  const stamp = html`<span hidden data-answer="${query}" data-params="${params}" data-version="${version}"></span>`;
  return searchResults({ id: "results", count }, [rows, stamp]);
}

export function layout(content, { setup, version }) {
  return html`<!doctype html>
<html ${setup.root ?? raw('lang="en"')}>
<head>
  <title>Fixture</title>
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="csp-nonce" content="${NONCE}">
  <link rel="stylesheet" href="/kit.css">
  <style nonce="${NONCE}">body { font-family: sans-serif } a { display: inline-block; padding: 4px } ${raw(setup.css ?? "")}</style>
  <script src="/probe.js"></script>
  <script type="importmap" nonce="${NONCE}">${raw(JSON.stringify({ imports: IMPORTS }))}</script>
  ${setup.head}
  <script type="module" nonce="${NONCE}">
    ${setup.turbo !== false && raw('import "/turbo.js";')}
    import { Application } from "@hotwired/stimulus";
    import * as kit from "hotwire-live-search";
    window.Stimulus = Application.start();
    ${raw(setup.script ?? "kit.register(Stimulus)")};
    window.started = true;
  </script>
</head>
<body data-version="${version}"><main>${content}<a href="/elsewhere">Elsewhere</a></main></body>
</html>`;
}

/** A Turbo Stream answer. */
export function sendStream(request, ...actions) {
  const streams = actions.map(
    ([action, target, content]) =>
      html`<turbo-stream action="${action}" target="${target}"><template>${content}</template></turbo-stream>`,
  );
  request.send(html`${streams}`, 200, { "Content-Type": "text/vnd.turbo-stream.html" });
}

/** Matches the requests for a path. */
export function at(path) {
  return ({ url }) => url.pathname === path;
}
