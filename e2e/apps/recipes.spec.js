import { html, raw } from "hotwire-live-search/helpers";
import { exampleIn } from "../support/manual.js";
import { at, layout } from "../support/pages.js";
import { ELEMENT_SCRIPT, serveElement } from "../support/tag.js";
import { expect, expectAccessible, test } from "../support/test.js";

const recipe = (heading, language) => String(exampleIn("docs/recipes.md", heading, language));

test("facet chips filter the search, and keep the focus while their counts change", { tag: "@main" }, async ({
  ui,
  site,
  page,
}) => {
  const markup = ({ params, query }, frame) => {
    const facets = recipe("Facet chips")
      .replace("12", query ? "5" : "12")
      .replace(/value="(\w+)"/g, (attribute, value) =>
        params.getAll("status[]").includes(value) ? `${attribute} checked` : attribute,
      );
    return html`${raw(facets)}${frame}`;
  };
  const open = page.getByRole("checkbox", { name: "Open" });
  serveElement(site);
  await ui.open({}, { markup, head: ELEMENT_SCRIPT, css: recipe("Facet chips", "css") });
  await ui.search("oslo");
  await expect(open).toHaveAccessibleName("Open 5");
  await open.check();
  await expect(ui.answer).toHaveAttribute("data-params", "q=oslo&status%5B%5D=open");
  await expect(open).toBeFocused();
  await expectAccessible(page);
  await ui.travel(-1);
  await expect(open).not.toBeChecked();
});

test("a picker that saves on change saves each pick, and keeps the focus", { tag: "@main" }, async ({
  ui,
  site,
  page,
}) => {
  const saved = [];
  const field = page.getByRole("combobox", { name: "City" });
  site.always(at("/tasks/1"), async (request) => {
    const form = recipe("A picker that saves on change").replace(`value="${saved.at(-1)}"`, "$& selected");
    if (request.method === "GET") return request.send(layout(raw(form), site));
    saved.push((await request.form()).get("city"));
    return request.send("", 303, { Location: "/tasks/1" });
  });
  await ui.open(
    {},
    { path: "/tasks/1", script: `kit.register(Stimulus); ${recipe("A picker that saves on change", "js")}` },
  );
  await field.focus();
  for (const [text, label] of [
    ["osl", "Oslo"],
    ["berg", "Bergen"],
  ]) {
    await page.keyboard.type(`${text}\n`);
    await ui.settled();
    await expect(field).toHaveValue(label);
    await expect(field).toBeFocused();
  }
  expect(saved).toEqual(["4", "1"]);
});
