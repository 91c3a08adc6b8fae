import { html } from "hotwire-live-search/helpers";
import { widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const on = (holds, name) => holds && html` ${name}`;

// Each is rendered as a server would: with the request's value, or else with its default.
const CONTROLS = {
  "a hidden input": [
    "tag=ruby",
    "",
    (tag) => html`${tag && html`<input type="hidden" name="tag" value="${tag}">`}`,
  ],
  "a checkbox": [
    "tag=1",
    "",
    (tag) => html`<input type="checkbox" name="tag" value="1"${on(tag, "checked")}>`,
  ],
  "a checkbox with a hidden input of the same name": [
    "tag=1",
    "&tag=0",
    (tag) =>
      html`<input type="hidden" name="tag" value="0"><input type="checkbox" name="tag" value="1"${on(tag === "1", "checked")}>`,
  ],
  "a text field": ["tag=ruby", "&tag=", (tag) => html`<input name="tag" value="${tag}">`],
  "a select with a blank": [
    "tag=b",
    "&tag=",
    (tag) => html`<select name="tag"><option></option><option${on(tag, "selected")}>b</option></select>`,
  ],
  "a multiple select": [
    "tag=b",
    "",
    (tag) =>
      html`<select name="tag" multiple><option>a</option><option${on(tag, "selected")}>b</option></select>`,
  ],
  "a select whose default is not the first": [
    "tag=100",
    "&tag=25",
    (tag) =>
      html`<select name="tag">${["10", "25", "100"].map((size) => html`<option${on(size === (tag ?? "25"), "selected")}>${size}</option>`)}</select>`,
  ],
  "radio buttons with a default": [
    "tag=closed",
    "&tag=open",
    (tag) =>
      html`${["closed", "open"].map((state) => html`<input type="radio" name="tag" value="${state}"${on(state === (tag ?? "open"), "checked")}>`)}`,
  ],
};

const chip = html`<a href="/search?q=a" data-turbo-frame="results">Remove</a>`;

for (const [name, [set, unset, control]] of Object.entries(CONTROLS)) {
  test(`${name} follows a link that leaves it out, to what the server then uses`, async ({ ui, site }) => {
    const markup = (request, frame) =>
      html`${widget(request, { options: { filters: control(request.params.getAll("tag").at(-1)) } })}${chip}${frame}`;
    await ui.open({}, { markup, path: `/search?q=a&${set}` });
    await ui.link("Remove").click();
    await expect.poll(() => ui.address()).toBe("/search?q=a");
    await ui.search("b");
    expect(site.searches.at(-1).url.search).toBe(`?q=b${unset}`);
  });
}

test("with answers that hold only the frame, a select returns to what the server first gave it", {
  tag: ["@firefox", "@turbo"],
}, async ({ ui, site, page }) => {
  const filters = CONTROLS["a select whose default is not the first"][2]();
  await ui.open({ filters }, { frameOnly: true, after: chip });
  await page.locator("select").selectOption("100");
  await ui.settled();
  await ui.link("Remove").click();
  await expect(page.locator("select")).toHaveValue("25");
  await ui.search("b");
  expect(site.searches.at(-1).url.search).toBe("?q=b&tag=25");
});

test("a hidden input that a link took off comes back with a link that has it", async ({ ui, site }) => {
  const add = html`<a href="/search?q=a&tag=go" data-turbo-frame="results">Add</a>`;
  await ui.open(
    { params: { tag: "ruby" } },
    { path: "/search?q=a&tag=ruby", after: html`${chip}${add}`, frameOnly: true },
  );
  for (const [link, sent] of [
    ["Remove", "?q=b"],
    ["Add", "?tag=go&q=b"],
  ]) {
    await ui.link(link).click();
    await ui.agreesOn("a");
    await ui.search("b");
    expect(site.searches.at(-1).url.search).toBe(sent);
  }
});
