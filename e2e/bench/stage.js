import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { build } from "esbuild";

// Isolation gives performance.now() its finest steps.
const HEADERS = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
const PARAGRAPH =
  '<p class="copy">Text around the results, with <a href="/more">a link</a> and <em>some stress</em>.</p>';

/** The one server, and the one browser's pages on it. */
export class Stage {
  #routes = new Map();
  #pages = 0;
  #server = createServer(async (request, response) => {
    const url = new URL(request.url, "http://localhost");
    const [type, body] = (await this.#routes.get(url.pathname)?.(url)) ?? ["text/plain", ""];
    response.writeHead(200, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` }).end(body);
  });

  constructor(browser) {
    this.browser = browser;
  }

  async start() {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    return this;
  }

  stop() {
    this.#server.closeAllConnections();
    this.#server.close();
  }

  route(path, answer) {
    this.#routes.set(path, answer);
  }

  /** Opens a subject's page for a kind of work. */
  async open(
    { script, tag, form, css = "dist/style.css" },
    { rows = 20, latency = 0, debounce = 0, wholePage = false, asTable = false },
  ) {
    const path = `/${this.#pages++}`;
    const subject = { page: await this.browser.newPage() };
    const bundle = await build({
      stdin: { contents: script, resolveDir: "." },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      logLevel: "error",
    });
    const head = `<!doctype html><title>Bench</title><meta name="turbo-refresh-method" content="morph"><style>${readFileSync(css)}</style>`;
    const widget = String(form({ url: `${path}/search`, debounce, wholePage }));
    const around = wholePage ? PARAGRAPH.repeat(200_000 / PARAGRAPH.length) : "";
    const page = (results) =>
      `${head}<script type="module" src="${path}.js"></script><body>${widget}${widget.includes("<turbo-frame") ? "" : results}${around}`;

    this.route(`${path}.js`, () => ["text/javascript", bundle.outputFiles[0].text]);
    this.route(path, () => ["text/html", page(results(tag, "", 0))]);
    this.route(`${path}/search`, async ({ searchParams }) => {
      if (latency) await sleep(latency);
      const found = (asTable ? table : results)(tag, searchParams.get("q"), rows);
      return ["text/html", wholePage ? page(found) : found];
    });
    await subject.page.goto(`http://127.0.0.1:${this.#server.address().port}${path}`);
    return subject;
  }
}

function results(tag, query, count) {
  const rows = Array.from(
    { length: count },
    (_, row) => `<li><a href="/item?id=${query}-${row}">${query} row ${row}</a> <small>Detail</small></li>`,
  );
  return `<${tag} id="results"><ul data-answer="${query}" data-live-search-count="${count}">${rows.join("")}</ul></${tag}>`;
}

function table(tag, query, count) {
  const rows = Array.from(
    { length: count },
    (_, row) =>
      `<tr><td><a href="/item?id=${query}-${row}">${query} row ${row}</a></td><td>person${row}@example.com</td><td>Sales</td><td><time>2026-01-31</time></td><td><span>Active</span></td></tr>`,
  );
  return `<${tag} id="results"><table data-answer="${query}" data-live-search-count="${count}">${rows.join("")}</table></${tag}>`;
}
