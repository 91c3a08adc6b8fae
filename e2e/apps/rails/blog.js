import { expect } from "@playwright/test";

const NO_FILTER = { title_cont: "", category_eq: "", author_id_in: "", published_true: "", s: "", per: "3" };

/** What a user does in the Rails app, and what they see there. */
export class Blog {
  constructor(page, origin) {
    this.page = page;
    this.origin = origin;
    this.main = page.locator("main");
    this.field = this.main.locator('input[type="search"]');
    this.rows = this.main.locator("li");
  }

  async open(path) {
    await this.page.goto(this.origin + path);
    await this.settled();
  }

  /** Opens a page that listens to Action Cable, whose monitor is stopped because its timer would never settle. */
  async openWithBroadcasts(path) {
    await this.page.context().addCookies([{ name: "broadcasts", value: "1", url: this.origin }]);
    await this.page.goto(this.origin + path);
    await expect(this.page.locator("turbo-cable-stream-source[connected]")).toBeAttached();
    await this.page.evaluate(async () => {
      const { cable } = await import("@hotwired/turbo-rails");
      (await cable.getConsumer()).connection.monitor.stop();
    });
    await this.settled();
  }

  /** Changes the data behind the browser's back. */
  async changeData(method, path) {
    const response = await fetch(`${this.origin}/fixtures${path}`, { method });
    expect(response.status).toBe(204);
  }

  click(name, within = this.page) {
    const exactly = { name, exact: true };
    return within.getByRole("link", exactly).or(within.getByRole("button", exactly)).click();
  }

  row(title) {
    return this.rows.filter({ hasText: title });
  }

  /** Back (-1) or Forward (1), without leaving the document. */
  travel(steps) {
    return this.page.evaluate((steps) => history.go(steps), steps);
  }

  settled() {
    return this.page.evaluate(() => probe.settled());
  }

  /** On /posts, the controls and the URL both stand for `filter`, and the results are these. */
  agreesOn({ page = "", ...filter }, titles, count = titles.length) {
    const q = { ...NO_FILTER, ...filter };
    const total = `${count} ${count === 1 ? "post" : "posts"}`;
    return this.#comesTo(readPosts, { path: "/posts", page, controls: q, url: q, titles, total });
  }

  /** On a page with the element, the field holds `query`, and the address and the results are these. */
  shows(query, address, names) {
    return this.#comesTo(readList, { query, address, names });
  }

  // Read again once nothing is under way, as a late answer could still spoil it.
  async #comesTo(read, expected) {
    await expect(async () => expect(await this.page.evaluate(read)).toEqual(expected)).toPass({
      intervals: [25],
      timeout: 15_000,
    });
    await this.settled();
    expect(await this.page.evaluate(read)).toEqual(expected);
  }
}

function readPosts() {
  const { searchParams, pathname } = new URL(location.href);
  // As Rails reads them: the last of a name wins, and neither a blank nor an unticked box's "0" is a condition.
  const filterOf = (params) => {
    const last = (name) => params.getAll(`q[${name}]`).at(-1) ?? "";
    return {
      title_cont: last("title_cont"),
      category_eq: last("category_eq"),
      author_id_in: params.getAll("q[author_id_in][]").filter(Boolean).join(),
      published_true: last("published_true").replace("0", ""),
      s: last("s"),
      per: last("per") || "3",
    };
  };
  return {
    path: pathname,
    page: searchParams.get("page") ?? "",
    controls: filterOf(new FormData(document.querySelector("main form"))),
    url: filterOf(searchParams),
    titles: [...document.querySelectorAll("main li a:first-child")].map((link) => link.textContent),
    total: document.querySelector("#count").textContent,
  };
}

function readList() {
  return {
    query: document.querySelector('main input[type="search"]').value,
    address: location.pathname + location.search,
    names: [...document.querySelectorAll("main li a")].map((link) => link.textContent),
  };
}
