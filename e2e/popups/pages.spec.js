import { html, searchResults } from "hotwire-live-search/helpers";
import { at, MORPHING } from "../support/pages.js";
import { expect, expectAccessible, test } from "../support/test.js";

const commands = html`<a href="/projects?open=1" data-live-search-page="Projects">Go to a project</a><a href="/settings">Settings</a>`;

async function openPalette({ ui, site }, options, setup) {
  const answer = (path, rows) =>
    site.always(at(path), (request) => request.send(searchResults({ id: "results" }, rows(request.query))));
  answer(
    "/projects",
    (query) => html`<a href="/projects/1/tasks" data-live-search-page="Apollo">Apollo ${query}</a>`,
  );
  answer("/projects/1/tasks", (query) => query !== "none" && html`<a href="/item/task">Task ${query}</a>`);
  await ui.open({ modal: true, commands, params: { kind: "all" }, ...options }, setup);
  await ui.part("modalTrigger").click();
}

const pageRequests = (site) =>
  site.requests
    .filter(
      ({ headers, url }) => headers["turbo-frame"] && !headers["x-sec-purpose"] && url.pathname !== "/search",
    )
    .map(({ url }) => url.pathname + url.search);

test("a page link stays in the palette, pages nest, and Backspace, Escape and the name each go back one", {
  tag: ["@main", "@firefox"],
}, async ({ ui, site, page }) => {
  const name = page.locator(".live-search__page");
  await openPalette({ ui, site });
  await ui.search("proj");
  await ui.press("Enter");
  await expect(name).toHaveText("Projects");
  await expect(ui.field).toHaveValue("");
  await expect(ui.options).toHaveText(["Apollo"]);
  await ui.search("ap");
  await expect(ui.highlighted).toHaveText("Apollo ap");
  await ui.press("Enter");
  await expect(name).toHaveAccessibleName("Back from Apollo");
  await expect(ui.options).toHaveText(["Task"]);
  expect(pageRequests(site)).toEqual([
    "/projects?open=1&q=",
    "/projects?open=1&q=ap",
    "/projects/1/tasks?q=",
  ]);
  await ui.search("none");
  await expect(ui.part("emptyState")).toBeVisible();

  await ui.search("");
  await expect(name).toHaveText("Apollo");
  for (const goBack of [() => ui.press("Backspace"), () => ui.press("Escape"), () => name.click()]) {
    await goBack();
    await expect(name).toHaveText("Projects");
    await expect(ui.field).toBeFocused();
    await ui.options.getByText("Apollo").click();
    await expect(ui.options).toHaveText(["Task"]);
  }
  await ui.press("Escape", "Escape");
  await expect(name).toHaveCount(0);
  await expect(ui.options).toHaveText(["Go to a project", "Settings"]);
  await ui.search("oslo");
  expect(site.searches.at(-1).url.search).toBe("?kind=all&q=oslo");
  await ui.press("Escape");
  await expect(ui.part("dialog")).toBeHidden();
  expect(await ui.address()).toBe("/");
});

test("a page outlasts a morph and ignores submitUrl, and the palette opens on its first page again", {
  tag: "@turbo",
}, async ({ ui, site, page }) => {
  const name = page.locator(".live-search__page");
  await openPalette({ ui, site }, { submitUrl: "/results", recentSearches: true }, { head: MORPHING });
  await ui.options.getByText("Go to a project").click();
  await ui.search("ap");
  await ui.refreshPage();
  await ui.settled();
  await expect(name).toHaveText("Projects");
  await expect(ui.options).toHaveText(["Apollo ap"]);
  await expectAccessible(page);
  await ui.press("Enter");
  await expect(ui.options).toHaveText(["Task"]);

  for (const leave of [
    () => ui.press("ControlOrMeta+k"),
    async () => {
      await ui.options.getByText("Go to a project").click();
      await ui.options.getByText("Apollo").click();
      await ui.options.getByText("Task").click();
      await expect(page.locator("h1")).toHaveText("/item/task");
      await ui.travel(-1);
    },
  ]) {
    await leave();
    await ui.part("modalTrigger").click();
    await expect(name).toHaveCount(0);
    await expect(ui.field).toHaveValue("");
    await expect(ui.options.getByText(/Settings|Task/)).toHaveText(["Settings"]);
  }
});
