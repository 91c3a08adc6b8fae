import { html, liveSearch, searchResults } from "hotwire-live-search/helpers";
import { layout } from "../support/pages.js";
import { test as base, expect } from "../support/test.js";

const PEOPLE = { 7: "Ada Lovelace", 8: "Adam Smith", 9: "Grace <Hopper>" };

export function pickerOptions(id, options) {
  const standard = { url: "/people", turboFrame: "owners", dropdown: true, debounce: 20 };
  return { ...standard, pickName: "task[owner_id]", pickValue: id, value: PEOPLE[id], ...options };
}

export const picker = (id, options) => liveSearch(pickerOptions(id, options));

/** A form with a picker in it, as the server renders it for the owner that it has. */
class TaskPage {
  /** What each submission of the form sent. */
  saved = [];

  constructor(ui) {
    const { page, site } = ui;
    this.ui = ui;
    this.field = page.getByLabel("Owner").first();
    this.value = page.locator('[name="task[owner_id]"]').first();
    this.save = page.getByRole("button", { name: "Save" });

    site.always(
      ({ url }) => url.pathname === "/people",
      ({ query, headers, send }) => {
        const found = Object.entries(PEOPLE).filter(([, name]) =>
          name.toLowerCase().includes(query.toLowerCase()),
        );
        const rows = found.map(
          ([id, name]) => html`<li role="option" data-pick-value="${id}">\n  ${name}\n</li>`,
        );
        send(
          searchResults(
            { id: headers["turbo-frame"], count: found.length },
            this.rows ?? html`<ul>${rows}</ul>`,
          ),
        );
      },
    );
    site.always(
      ({ url }) => url.pathname === "/task",
      async (request) => {
        if (request.method === "GET") return request.send(this.#page(this.owner));
        const sent = await request.form();
        this.saved.push(Object.fromEntries(sent));
        if (sent.get("task[title]")) return request.send("", 303, { Location: "/task" });
        request.send(this.#page(sent.get("task[owner_id]"), html`<p role="alert">Title is missing</p>`), 422);
      },
    );
  }

  get requests() {
    return this.ui.site.requests.filter(({ url }) => url.pathname === "/people");
  }

  /** `widget(id)` may stand in for the usual picker. */
  async open(owner, options, { widget = (id) => picker(id, options), ...setup } = {}) {
    Object.assign(this, { owner, widget });
    await this.ui.open({}, { path: "/task", ...setup });
    await this.ui.page.evaluate(() => {
      window.heard = [];
      for (const type of ["input", "change"])
        document.body.addEventListener(type, ({ target }) =>
          heard.push(`${type} ${target.name} ${target.value}`),
        );
    });
  }

  async type(text, field = this.field) {
    await field.focus();
    await field.selectText();
    await (text ? this.ui.page.keyboard.insertText(text) : this.ui.press("Backspace"));
    await this.ui.settled();
  }

  async pick(text, field) {
    await this.type(text, field);
    await this.ui.press("ArrowDown", "Enter");
    await this.ui.settled();
  }

  async holds(id) {
    await expect(this.value).toHaveValue(String(id));
    await expect(this.field).toHaveValue(PEOPLE[id] ?? "");
  }

  /** The native events that reached the form. */
  heard() {
    return this.ui.page.evaluate(() => heard);
  }

  #page(owner, problem) {
    const content = html`<h1>Task</h1>${problem}
      <form action="/task" method="post">
        <label>Title <input name="task[title]" value="${problem ? "" : "Write"}"></label>
        <label for="task_owner_id">Owner</label>${this.widget(owner)}
        <button>Save</button><button type="reset">Reset</button>
      </form>`;
    return layout(content, this.ui.site);
  }
}

export const test = base.extend({ task: ({ ui }, use) => use(new TaskPage(ui)) });
