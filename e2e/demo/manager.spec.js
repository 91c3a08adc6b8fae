import { expect, expectAccessible, test, visit } from "./demo.js";
import { create, field, names, newFamily } from "./people.js";

const manager = (page) => page.getByRole("combobox", { name: "Manager" });
const options = (page) => page.locator("#managers .picks").getByRole("option");
const managers = (page) => page.locator("#people tbody td:nth-child(4)");

async function pick(page, name) {
  await manager(page).fill(name);
  await expect(options(page)).toHaveText([new RegExp(`^${name}`)]);
  await page.keyboard.press("Enter");
  await expect(manager(page)).toHaveValue(name);
}

test("a pick outlasts a 422, is saved, and leaves the page's search alone", async ({ page }) => {
  const family = newFamily();
  await visit(page, `/people?q=${family}`);
  await manager(page).click();
  await expect(options(page)).toHaveText(["No manager", ...Array(6).fill(/@example/)]);
  // The demo bundles the stylesheet again, as apps do, and the field must still lie over its select.
  const overlay = page.locator("live-search-field", { has: manager(page) });
  expect(await overlay.boundingBox()).toEqual(await page.locator("#person-manager").boundingBox());
  await expectAccessible(page);
  await pick(page, "Inés Marlstone");

  await page.getByLabel("Email").fill(`${family}@example.org`);
  await page.locator("#person-team").selectOption("Sales");
  await page.getByRole("button", { name: "Add" }).click();
  await expect(page.getByText("Enter a name.")).toBeVisible();
  await expect(manager(page)).toHaveValue("Inés Marlstone");

  await page.getByLabel("Name", { exact: true }).fill(family);
  await page.keyboard.press("Enter");
  await expect(managers(page)).toHaveText(["Inés Marlstone"]);
  await expect(manager(page)).toHaveValue("");
  await expect(field(page)).toHaveValue(family);
  await expect(page).toHaveURL(`/people?q=${family}`);
});

test("a circle of managers is refused beside the picker, and the blank row removes a manager", async ({
  page,
  request,
  baseURL,
}) => {
  const family = newFamily();
  await create(request, baseURL, `Ann ${family}`, { manager: "1" });
  const [, ann] = /data-pick-value="(\d+)"/.exec(
    await (await request.get(`/people/managers?q=${family}`)).text(),
  );
  await create(request, baseURL, `Bob ${family}`, { manager: ann });

  await visit(page, `/people/${ann}/edit?q=${family}`);
  await expect(manager(page)).toHaveValue("Ada Ashgrove");
  await manager(page).fill(family);
  await expect(options(page)).toHaveText([/^Bob/]);
  await options(page).click();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(manager(page)).toHaveAccessibleDescription(`Bob ${family} reports to this person.`);
  await expect(manager(page)).toHaveAttribute("aria-invalid", "true");
  await expect(manager(page)).toBeFocused();
  await expectAccessible(page);

  await manager(page).click();
  await page.getByRole("option", { name: "No manager" }).and(page.locator("[data-pick-value]")).click();
  await expect(manager(page)).toHaveValue("");
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(names(page)).toHaveText([`Ann ${family}`, `Bob ${family}`]);
  await expect(managers(page)).toHaveText(["", `Ann ${family}`]);
});

test("skills are picked and added, outlast a 422, and are saved", async ({ page }) => {
  const family = newFamily();
  const chips = page.locator(".live-search__chip bdi");
  await visit(page, `/people?q=${family}`);
  for (const skill of ["Rails", family]) {
    await page.getByRole("combobox", { name: "Skills" }).fill(skill);
    await page.keyboard.press("Enter");
  }
  await page.keyboard.press("Escape");
  await page.getByLabel("Email").fill(`${family}@example.org`);
  await page.locator("#person-team").selectOption("Sales");
  await page.getByRole("button", { name: "Add", exact: true }).click();
  await expect(page.getByText("Enter a name.")).toBeVisible();
  await page.getByLabel("Name", { exact: true }).fill(family);
  await page.keyboard.press("Enter");
  await expect(chips).toHaveCount(0);
  await page.getByRole("link", { name: `Edit ${family}` }).click();
  await expect(chips).toHaveText(["Rails", family]);
});

test("Save takes a half-typed manager, and a dialog adds one who is not there yet", async ({
  page,
  request,
  baseURL,
}) => {
  const family = newFamily();
  const dialog = page.getByRole("dialog", { name: "New manager" });
  const edit = async () => {
    await page.getByRole("link", { name: `Edit Ann ${family}` }).click();
    await expect(page.locator("h1")).toHaveText("Edit person");
    await expect(manager(page)).toBeVisible();
  };
  await create(request, baseURL, `Ann ${family}`, { manager: "1" });
  await visit(page, `/people?q=Ann+${family}`);
  await edit();
  await manager(page).fill("Kofi Marl");
  await expect(options(page)).toHaveText([/^Kofi Marlstone/]);
  await page.getByRole("button", { name: "Save" }).click();
  await expect(managers(page)).toHaveText(["Kofi Marlstone"]);

  await edit();
  for (const answer of ["Cancel", "Create"]) {
    await manager(page).fill(`Boss ${family}`);
    await page.getByRole("option", { name: `Add Boss ${family}` }).click();
    await expect(dialog.getByLabel("Name")).toHaveValue(`Boss ${family}`);
    await dialog.getByRole("button", { name: answer }).click();
    await expect(page.locator("#person-manager option:checked")).toHaveText("Kofi Marlstone");
  }
  await expect(dialog.getByLabel("Email")).toBeFocused();
  await expectAccessible(page, "dialog[open]");
  await dialog.getByLabel("Email").fill(`boss.${family}@example.org`);
  await dialog.getByLabel("Team").selectOption("Sales");
  await dialog.getByRole("button", { name: "Create" }).click();
  await expect(dialog).toHaveCount(0);
  await expect(manager(page)).toBeFocused();
  await expect(manager(page)).toHaveValue(`Boss ${family}`);
  await page.keyboard.press("Enter");
  await expect(managers(page)).toHaveText([`Boss ${family}`]);
});
