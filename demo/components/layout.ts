import type { Context } from "hono";
import { deleteCookie, getCookie } from "hono/cookie";
import { type Html, html, liveSearch } from "hotwire-live-search/helpers";
import { navLink } from "./nav_link.js";
import { notice } from "./notice.js";
import { type Result, resultGroup } from "./result_group.js";

interface PageOptions {
  title: string;
  /** Takes the place of the palette that finds places. */
  palette?: Html;
  head?: Html;
  sidebar?: Html;
}

export const SECTIONS: Result[] = [
  { href: "/", title: "Places", detail: "Search real data" },
  { href: "/gallery", title: "Gallery", detail: "Every option, working" },
  { href: "/people", title: "People", detail: "A table in an app that writes" },
];

const placesPalette = liveSearch({
  url: "/palette",
  turboFrame: "palette-results",
  modal: true,
  size: "sm",
  debounce: 100,
  placeholder: "Jump to a place or page",
  labels: { search: "Search the demo" },
  loadingIndicator: true,
  highlight: true,
  recentSearches: true,
  recentSearchesKey: "demo_palette",
  suggestions: true,
  submitUrl: "/",
  commands: html`${resultGroup("Pages", SECTIONS)}
    <section><h3>Settings</h3>
      <button type="button" data-action="theme#toggle" data-keywords="dark light mode">Switch theme</button>
    </section>`,
});

export function fragment(c: Context, content: Html): Response {
  return c.html(String(content));
}

/** Answers with the content in the one layout. */
export function page(
  c: Context,
  { title, palette = placesPalette, head, sidebar }: PageOptions,
  content: Html,
): Response {
  const theme = getCookie(c, "theme");
  const flash = getCookie(c, "notice") && deleteCookie(c, "notice");

  return fragment(
    c,
    html`<!DOCTYPE html>
<html lang="en"${theme && html` data-theme="${theme}"`}>
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="csp-nonce" content="${c.get("secureHeadersNonce")}">
  <title>${title} · hotwire-live-search</title>
  <link rel="icon" href="/assets/icon.svg">
  <link rel="stylesheet" href="/assets/application.css">
  <script type="module" src="/assets/application.js"></script>
  ${head}
</head>
<body data-controller="theme">
  ${header(c.req.path, palette)}
  <div class="page">
    <main>${content}</main>
    ${sidebar}
  </div>
  <div id="notices" role="status">${flash && notice(flash)}</div>
</body>
</html>`,
  );
}

function header(path: string, palette: Html): Html {
  return html`<header class="masthead">
    <a class="masthead__name" href="/"><img src="/assets/icon.svg" alt="" width="22" height="22">hotwire-live-search</a>
    <nav aria-label="Sections">${SECTIONS.map(({ href, title }) => navLink(href, title, path))}</nav>
    <div class="masthead__palette">${palette}</div>
    <button type="button" class="masthead__theme" aria-label="Dark theme" title="Light or dark" data-theme-target="switch" data-action="theme#toggle"></button>
  </header>`;
}
