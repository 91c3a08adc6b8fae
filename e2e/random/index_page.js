import { html, liveSearch, searchResults } from "hotwire-live-search/helpers";
import { layout, SCOPES, sendStream } from "../support/pages.js";
import { tag } from "../support/tag.js";

// The page that the sequences are played on: an index page as Rails would write it.

const LIST = /^\/search(?:\/page\/(\d+))?$/;

let tokens = 0;

export function wantsStream({ params }) {
  return params.has("more");
}

export function isForList(request) {
  return LIST.test(request.url.pathname) && (!!request.headers["turbo-frame"] || wantsStream(request));
}

/** The request of a frame that loads its list lazily, from a path of its own. */
export function isForSrc({ url }) {
  return url.pathname === "/list";
}

export function answerAsIndexPage(request, site, { frameOnly, asElement, pathPaging, lazy }) {
  const { options } = site.setup;
  const { url, params } = request;
  const isPopup = options.modal || options.dropdown;
  // The message goes with the answer that the redirect leads to.
  const followsWrite = request.headers.accept.includes("turbo-stream") && !wantsStream(request);
  const frame = results(request, site, isPopup, pathPaging, followsWrite && "Deleted");

  if (url.pathname === "/delete") return request.send("", 303, { Location: "/search" });
  if (wantsStream(request))
    return sendStream(request, ["append", "rows", html`<li data-added="${params}">More</li>`]);
  if (isForSrc(request) || (isForList(request) && (frameOnly || isPopup))) return request.send(frame);

  const widget = (asElement ? tag : liveSearch)({ ...options, ...formOptions(request) });
  const isIndex = url.pathname === "/" || LIST.test(url.pathname);
  const isLazy = lazy && !request.headers["turbo-frame"];
  const list = isLazy ? lazyFrame(request) : frame;
  const reset = html`<a id="reset" href="/search" data-turbo-frame="results">Reset</a>`;
  const content = isPopup ? widget : isIndex && html`${widget}${reset}${list}`;
  return request.send(layout(html`<h1>${url.pathname}</h1>${content}`, site));
}

function lazyFrame({ url, params }) {
  const page = LIST.exec(url.pathname)?.[1];
  const src = `/list?${new URLSearchParams([...params, ...(page ? [["page", page]] : [])])}`;
  return html`<turbo-frame id="results" src="${src}" loading="lazy" refresh="morph" target="_top">Loading…</turbo-frame>`;
}

function formOptions({ query, params }) {
  const isOpen = params.getAll("open").at(-1) === "1";
  return {
    url: "/search",
    turboFrame: "results",
    value: query,
    scope: SCOPES,
    scopeDefault: params.get("scope"),
    params: { tag: params.get("tag") },
    filters: html`<input type="hidden" name="open" value="0"><input type="checkbox" name="open" value="1"${isOpen && html` checked`}>`,
  };
}

function results({ url, query, params }, { version }, isPopup, pathPaging, flash) {
  const page = Number(LIST.exec(url.pathname)?.[1] ?? params.get("page") ?? 1);
  const changed = (changes) => {
    const kept = [...params].filter(([name]) => name !== "page" && !(name in changes));
    return new URLSearchParams([...kept, ...Object.entries(changes).filter(([, value]) => value)]);
  };
  const next = pathPaging
    ? `/search/page/${page + 1}?${changed({})}`
    : `/search?${changed({ page: page + 1 })}`;
  const rows = [1, 2, 3].map(
    (row) =>
      html`<li><a href="/item/${row}">${query} ${row}</a><input type="checkbox" name="ids[]" value="${row}" form="bulk"></li>`,
  );

  return searchResults({ id: "results", count: 3 }, [
    html`<p id="notice" data-live-search-flash>${flash}</p>`,
    html`<ul id="rows">${rows}</ul>`,
    html`<a id="more" href="/search?${changed({ more: 1 })}" data-turbo-stream>More</a>`,
    !isPopup &&
      html`<a id="next" href="${next}" data-turbo-frame="results">Next</a>
        <a id="chip" href="/search?${changed({ tag: "", open: "", scope: "" })}" data-turbo-frame="results">Remove the filters</a>
        <a id="example" href="/search?q=example" data-turbo-frame="results">Try an example</a>
        <form method="post" action="/delete" data-turbo-frame="results"><input type="hidden" name="authenticity_token" value="${++tokens}"><button id="delete">Delete</button></form>
        <a id="destroy" href="/delete" data-turbo-method="delete" data-turbo-frame="results">Delete</a>`,
    html`<span hidden data-answer="${query}" data-params="${params}" data-page="${page}" data-version="${version}"></span>`,
  ]);
}
