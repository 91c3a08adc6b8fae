import { html, raw } from "hotwire-live-search/helpers";
import { at, layout } from "../support/pages.js";
import { expect, test } from "../support/test.js";
import { options, withAttribute } from "./trip_page.js";

// Alpine evaluates its attributes, and Bootstrap draws with data: URLs.
const POLICY = { "Content-Security-Policy": "default-src 'self' 'unsafe-inline' 'unsafe-eval' data:" };
const BOOTSTRAP = raw('<link rel="stylesheet" href="/bootstrap.css"><script src="/bootstrap.js"></script>');

const select = (attributes, picked) =>
  withAttribute(html`<select ${raw(attributes)}>${options([1, 3, 4], picked)}</select>`);

function open(ui, head, content) {
  const { site } = ui;
  Object.assign(site.assets, {
    "/alpine.js": "node_modules/alpinejs/dist/cdn.min.js",
    "/bootstrap.js": "node_modules/bootstrap/dist/js/bootstrap.bundle.min.js",
    "/bootstrap.css": "node_modules/bootstrap/dist/css/bootstrap.min.css",
  });
  site.always(at("/form"), (request) => request.send(layout(content, site), 200, POLICY));
  return ui.open({}, { path: "/form", head });
}

test("Alpine's x-model and the picker follow each other", { tag: "@main" }, async ({ ui, page }) => {
  await open(
    ui,
    raw('<script defer src="/alpine.js"></script>'),
    html`<form x-data="{ one: '4', many: ['3'] }">
      ${select('aria-label="One" name="one" x-model="one"')}
      ${select('aria-label="Many" name="many" multiple x-model="many"')}
      <button type="button" x-on:click="one = '1'; many = ['1', '4']">Set</button>
      <p x-text="one + ' and ' + many"></p>
    </form>`,
  );
  const field = (name) => page.getByRole("combobox", { name });
  const agreeOn = async (label, chips, model) => {
    await expect(field("One")).toHaveValue(label);
    await expect(page.locator(".live-search__chip bdi")).toHaveText(chips);
    await expect(page.locator("form > p")).toHaveText(model);
    const sent = await page.locator("form").evaluate((form) => [...new FormData(form).values()]);
    expect(sent).toEqual(model.match(/\d/g));
  };
  await agreeOn("Oslo", ["New York"], "4 and 3");
  await page.getByRole("button", { name: "Set" }).click();
  await agreeOn("Bergen", ["Bergen", "Oslo"], "1 and 1,4");

  await field("One").fill("new");
  await ui.press("Enter");
  await page.getByRole("button", { name: "Remove Bergen" }).click();
  await agreeOn("New York", ["Oslo"], "3 and 4");
});

test("a Bootstrap dropdown menu stays open through a pick, a chip's button and the Escape that closes the list", async ({
  ui,
  page,
}) => {
  await open(
    ui,
    BOOTSTRAP,
    html`<div class="dropdown"><button class="btn" data-bs-toggle="dropdown">Filters</button>
      <div class="dropdown-menu p-3">
        ${select('aria-label="One" class="form-select"')}${select('aria-label="Many" class="form-select" multiple', [3])}
      </div></div>`,
  );
  const menu = page.locator(".dropdown-menu");
  const field = (name) => page.getByRole("combobox", { name });
  await page.getByRole("button", { name: "Filters" }).click();
  await field("One").click();
  await ui.options.getByText("Oslo").click();
  await expect(field("One")).toHaveValue("Oslo");
  await field("Many").click();
  await ui.options.getByText("Bergen").click();
  await page.getByRole("button", { name: "Remove New York" }).click();
  await expect(page.locator(".live-search__chip bdi")).toHaveText(["Bergen"]);

  await field("One").focus();
  await ui.press("ArrowDown", "ArrowUp");
  await expect(ui.highlighted).toHaveText("New York");
  await ui.press("Escape");
  await expect(field("One")).toHaveAttribute("aria-expanded", "false");
  await expect(menu).toBeVisible();
  await ui.press("Escape");
  await expect(menu).toBeHidden();
});

test("in a Bootstrap modal that scrolls, the field stays on its select and Escape closes the list first", {
  tag: "@firefox",
}, async ({ ui, page }) => {
  const lines = Array.from({ length: 40 }, () => html`<p>Line</p>`);
  await open(
    ui,
    BOOTSTRAP,
    html`<button data-bs-toggle="modal" data-bs-target=".modal">Edit</button>
      <div class="modal fade" tabindex="-1"><div class="modal-dialog modal-dialog-scrollable"><div class="modal-content">
        <div class="modal-header">Trip</div>
        <div class="modal-body">${lines}${select('aria-label="Many" class="form-select" multiple', [3])}${lines}</div>
      </div></div></div>`,
  );
  const shown = page.evaluate(
    () => new Promise((resolve) => addEventListener("shown.bs.modal", () => resolve())),
  );
  await page.getByRole("button", { name: "Edit" }).click();
  await shown;
  const [field, modal] = [page.getByRole("combobox"), page.locator(".modal")];
  await expect(field).not.toBeInViewport();
  await field.click();
  await ui.options.getByText("Oslo").click();
  await expect(page.locator(".live-search__chip bdi")).toHaveText(["New York", "Oslo"]);
  expect(await page.locator("live-search-field").boundingBox()).toEqual(
    await page.locator("select").boundingBox(),
  );
  await field.fill("b");
  await ui.press("Escape");
  await expect(modal).toHaveClass(/show/);
  await ui.press("Escape");
  await expect(modal).toBeHidden();
});
