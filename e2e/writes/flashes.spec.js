import { html } from "hotwire-live-search/helpers";
import { at, MORPHING, sendStream, widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const DELETE = html`<form method="post" action="/delete" data-turbo-frame="results"><button>Delete</button></form>`;
const aside = (page) => page.locator("[aria-live]:not([role])");

/** As Rails has it: the message is in the next answer, and in no later one. */
async function openWithFlash(ui, place, { redirect = "/search", stream, form = DELETE, head } = {}) {
  let message = "";
  let isDue = false;
  ui.site.always(at("/delete"), (request) => {
    isDue = true;
    ui.site.version++;
    request.send("", 303, { Location: redirect });
  });
  const flash = () =>
    html`<p id="notice" data-live-search-flash class="${message && "shown"}">${message}</p>`;
  const rows = () => {
    message = isDue ? "Post deleted" : "";
    isDue = false;
    return [
      (place === "in the frame" || (place === "only in the answer's frame" && message)) && flash(),
      message && stream,
      form,
    ];
  };
  const markup = (request, frame) =>
    html`${place === "outside" && flash()}${widget(request, {})}${frame}<ol id="log"></ol>`;
  await ui.open({}, { rows, markup, head });
  await ui.search("oslo");
}

for (const place of ["in the frame", "outside", "only in the answer's frame"]) {
  for (const redirect of ["/search", "/search?q=oslo"]) {
    test(`a flash ${place} is shown and said after a redirect to ${redirect}, and goes with the next search`, {
      tag: "@main",
    }, async ({ ui, page }) => {
      await openWithFlash(ui, place, { redirect });
      await page.getByText("Delete", { exact: true }).click();
      await expect(ui.answer).toHaveAttribute("data-version", "2");
      await ui.agreesOn("oslo");
      await ui.act("refresh");
      await ui.settled();
      await expect(page.locator("#notice.shown")).toHaveText("Post deleted");
      await expect(aside(page)).toHaveText("Post deleted");
      expect(await ui.everShown()).toEqual(["", "oslo"]);
      await ui.search("rome");
      await expect(page.locator("#notice.shown")).toHaveCount(0);
      await expect(aside(page)).toBeEmpty();
    });
  }
}

for (const place of ["in the frame", "outside"]) {
  test(`a flash ${place} comes with a write that morphs the page, with no rerun, and outlasts the next refresh`, async ({
    ui,
    site,
    page,
  }) => {
    const form = html`<form method="post" action="/delete"><button>Delete</button></form>`;
    await openWithFlash(ui, place, { redirect: "/search?q=oslo", form, head: MORPHING });
    await page.getByText("Delete", { exact: true }).click();
    await expect(ui.answer).toHaveAttribute("data-version", "2");
    await ui.settled();
    await ui.refreshPage();
    await ui.settled();
    await expect(page.locator("#notice")).toHaveText("Post deleted");
    // The search, the write's redirect and the refresh.
    expect(site.requests.filter(({ query }) => query === "oslo")).toHaveLength(3);
  });
}

test("a stream in the frame of a dropped answer runs once", { tag: "@turbo" }, async ({ ui, page }) => {
  const stream = html`<turbo-stream action="append" target="log"><template><li>Ran</li></template></turbo-stream>`;
  await openWithFlash(ui, "outside", { stream });
  await page.getByText("Delete", { exact: true }).click();
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  await ui.settled();
  await expect(page.locator("#log li")).toHaveText(["Ran"]);
});

const ROWS = {
  "a table": (rows) =>
    html`<table><tbody>${rows.map((row) => html`<tr><td>${row[0]}</td><td><ul><li>${row[1]}</li></ul></td></tr>`)}</tbody></table>`,
  cards: (rows) => rows.map((row) => html`<div class="card" id="card_${row[2]}">${row[0]}${row[1]}</div>`),
};

for (const [shape, write] of Object.entries(ROWS)) {
  for (const answer of ["a redirect", "a redirect back", ...(shape === "cards" ? ["a stream"] : [])]) {
    test(`after a Delete in ${shape} and ${answer}, the focus is in the next row, or from the last in the one before`, async ({
      ui,
      site,
      page,
    }) => {
      const names = ["Bern", "Cairo", "Delhi", "Kyiv"];
      site.always(at("/delete"), (request) => {
        const [name] = names.splice(names.indexOf(request.params.get("name")), 1);
        if (answer === "a stream") sendStream(request, ["remove", `card_${name}`]);
        else
          request.send("", 303, { Location: answer === "a redirect" ? "/search" : request.headers.referer });
      });
      const cells = (name) => [
        html`<a href="/item/${name}">${name}</a>`,
        html`<form method="post" action="/delete?name=${name}" data-turbo-frame="results"><button>Delete ${name}</button></form>`,
        name,
      ];
      await ui.open({}, { rows: () => write(names.map(cells)) });
      await ui.search("oslo");
      for (const [gone, next] of [
        ["Cairo", "Delhi"],
        ["Kyiv", "Delhi"],
      ]) {
        await page.getByText(`Delete ${gone}`).press("Enter");
        await expect(ui.link(gone)).toHaveCount(0);
        await ui.settled();
        await expect(ui.link(next)).toBeFocused();
      }
    });
  }
}

test("writes and stream links leave no listener on a signal that outlasts them", async ({
  ui,
  site,
  page,
}) => {
  await page.addInitScript(() => {
    const { addEventListener, removeEventListener } = AbortSignal.prototype;
    window.listeners = new Map();
    AbortSignal.prototype.addEventListener = function (type, listener, ...rest) {
      listeners.set(this, new Set([...(listeners.get(this) ?? []), listener]));
      addEventListener.call(this, type, listener, ...rest);
    };
    AbortSignal.prototype.removeEventListener = function (type, listener) {
      listeners.get(this)?.delete(listener);
      removeEventListener.call(this, type, listener);
    };
  });
  const most = () =>
    page.evaluate(() =>
      Math.max(...[...listeners].filter(([signal]) => !signal.aborted).map(([, all]) => all.size)),
    );
  site.always(
    ({ url }) => /delete|more/.test(url.pathname),
    (request) => sendStream(request, ["update", "log", "Done"]),
  );
  await ui.open(
    {},
    { rows: () => html`${DELETE}<a href="/more" data-turbo-stream>More</a><p id="log"></p>` },
  );
  const before = await most();
  for (let round = 0; round < 6; round++) {
    await page.getByText("Delete").click();
    await ui.link("More").click();
    await ui.settled();
  }
  expect(await most()).toBe(before);
});
