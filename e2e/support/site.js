import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { NONCE, respondWithPage } from "./pages.js";

const POLICY = `default-src 'self'; script-src 'self' 'nonce-${NONCE}'; style-src 'self' 'nonce-${NONCE}'`;

const ASSETS = {
  "/kit.js": "dist/index.js",
  "/kit.css": "dist/style.css",
  "/stimulus.js": "node_modules/@hotwired/stimulus/dist/stimulus.js",
  "/probe.js": "e2e/support/probe.js",
  "/speech.js": "e2e/support/speech.js",
};

const TURBOS = {
  latest: "node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js",
  "turbo-8.0.13": "node_modules/turbo-8.0.13/dist/turbo.es2017-esm.js",
  "turbo-7": "node_modules/turbo-7/dist/turbo.es2017-esm.js",
  "turbo-rails": "node_modules/@hotwired/turbo-rails/app/assets/javascripts/turbo.js",
};

/** Serves a request handler, such as an Express app, on a free port. */
export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** One test's own server. It can be slow or fail on request, and its pages run under a strict CSP. */
class Site {
  /** Every request but those for assets. */
  requests = [];
  /** What the pages hold: see `pages.js`. */
  setup = {};
  /** Stands for the data. Answers show it, so a test can tell a new answer from an old one. */
  version = 1;
  /** Files by path. */
  assets = { ...ASSETS };
  #rules = [];

  /** Gives the site its `origin` and its `stop` method. */
  async start() {
    return Object.assign(this, await listen((message, response) => this.#handle(message, response)));
  }

  get searches() {
    return this.requests.filter(({ isSearch }) => isSearch);
  }

  get queries() {
    return this.searches.map(({ query }) => query);
  }

  /** Answers matching requests with `respond`. A string matches the search for that query. */
  always(match, respond) {
    const test = typeof match === "string" ? ({ isSearch, query }) => isSearch && query === match : match;
    const rule = { test, respond };
    this.#rules.push(rule);
    return () => this.#rules.splice(this.#rules.indexOf(rule), 1);
  }

  once(match, respond) {
    const remove = this.always(match, (request) => {
      remove();
      respond(request);
    });
  }

  /** Keeps the next matching answer back until `release()`; with `afterHeaders`, only its body. */
  hold(match, { afterHeaders = false } = {}) {
    const arrived = new Promise((resolve) => this.once(match, resolve));
    if (afterHeaders) void arrived.then((request) => request.begin());
    return {
      arrived,
      dropped: arrived.then(({ closed }) => closed),
      release: async () => this.answer(await arrived),
    };
  }

  answer(request) {
    respondWithPage(request, this);
  }

  #handle(message, response) {
    const url = new URL(message.url, this.origin);
    const asset = this.assets[url.pathname];
    if (asset) {
      const type = asset.endsWith(".css") ? "text/css" : "text/javascript";
      response.writeHead(200, { "Content-Type": type, "Cache-Control": "max-age=600" });
      return response.end(readFileSync(asset));
    }
    if (url.pathname === "/favicon.ico") return response.writeHead(204).end();

    const request = describe(url, message, response, this.setup.options?.paramName ?? "q");
    this.requests.push(request);
    const rule = this.#rules.find(({ test }) => test(request));
    return rule ? rule.respond(request) : this.answer(request);
  }
}

function describe(url, message, response, paramName) {
  const { method, headers } = message;
  const sendHeaders = (status = 200, more = {}) => {
    if (response.headersSent) return;
    const standard = { "Content-Type": "text/html; charset=utf-8", "Content-Security-Policy": POLICY };
    // A browser would quietly send a request again if its reused connection broke.
    response.writeHead(status, { ...standard, Connection: "close", ...more }).flushHeaders();
  };
  return {
    url,
    method,
    headers,
    params: url.searchParams,
    query: url.searchParams.get(paramName) ?? "",
    isSearch:
      url.pathname === "/search" && /turbo-stream|^results/.test(headers["turbo-frame"] ?? headers.accept),
    form: async () => new URLSearchParams(await text(message)),
    closed: once(response, "close"),
    begin() {
      sendHeaders();
      // Firefox hands over no response before it has some of the body.
      response.write(" ".repeat(1024));
    },
    send(body, status, more) {
      sendHeaders(status, more);
      response.end(Buffer.isBuffer(body) ? body : String(body));
    },
    write: (text) => response.write(text),
    refuse: () => response.destroy(),
    cut() {
      sendHeaders(200, { "Content-Length": "100000" });
      response.write('<turbo-frame id="results"><p data-answer="cut">Half', () => response.destroy());
    },
  };
}

/** The Playwright fixtures that give a test its servers. */
export const serverFixtures = {
  /** Which Turbo the site serves: a key of `TURBOS`. */
  turbo: ["latest", { option: true }],

  /**
   * The servers to stop when the test is over. A page may still send a request then, such as a prefetch, so a test adds
   * its servers here and does not stop them itself.
   */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  servers: async ({}, use) => {
    const servers = [];
    await use(servers);
    for (const server of servers) server.stop();
  },

  site: async ({ turbo, servers }, use) => {
    const site = await new Site().start();
    site.assets["/turbo.js"] = TURBOS[turbo];
    servers.push(site);
    await use(site);
  },
};
