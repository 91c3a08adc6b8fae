import { PNG } from "pngjs";
import { chromiumOnly, expect, expectAccessible, test } from "../support/test.js";
import { HOSTS } from "./hosts/cases.js";
import { serveHost } from "./hosts/page.js";

// A picker must look like the plain select in each host stylesheet, pixel for pixel.

test.use({ viewport: { width: 1280, height: 1100 } });

// The other 46 cases must agree.
const MAY_DIFFER = {
  // With any sibling the select is no longer the only child, and Bootstrap squares two of its corners.
  Bootstrap: "alone in a group",
  // Chromium smooths eight pixels in the label's corners differently once it holds a positioned box.
  daisyUI: "in a label",
};
// A browser may round a blended edge differently when it paints in another layer.
const ROUNDING = 2;
const IN_PLACE = { moved: [], uncovered: [] };

async function open(page, site, host, setup) {
  const address = await serveHost(site, host, setup);
  test.skip(!address, "The host is not installed");
  await page.goto(address);
}

function differsWithin([first, second], { left, top, right, bottom }) {
  for (let y = Math.ceil(top); y < bottom; y++)
    for (let at = (y * first.width + Math.ceil(left)) * 4; at < (y * first.width + right) * 4; at++)
      if (!(Math.abs(first.data[at] - second.data[at]) <= ROUNDING)) return true;
  return false;
}

for (const [name, host] of Object.entries(HOSTS)) {
  test(`${name}: at rest a picker has the pixels of the plain select`, async ({ page, site }) => {
    chromiumOnly("The cases that may differ are Chromium's");
    await open(page, site, host);
    const shoot = async () => PNG.sync.read(await page.screenshot({ animations: "disabled" }));
    const plain = await shoot();
    await page.evaluate(() => enhance());
    const shots = [plain, await shoot()];
    const cases = await page
      .locator("[data-case]")
      .evaluateAll((all) => all.map((one) => [one.dataset.case, one.getBoundingClientRect().toJSON()]));
    await expect(page.locator("live-search-field")).toHaveCount(cases.length);
    const differing = cases.filter(([, box]) => differsWithin(shots, box)).map(([title]) => title);
    expect(differing.filter((title) => title !== MAY_DIFFER[name])).toEqual([]);
  });

  test(`${name}: no box moves when the script arrives, and chips stay inside`, {
    tag: name === "Bootstrap" ? "@firefox" : [],
  }, async ({ page, site }) => {
    for (const chips of [undefined, 1]) {
      await open(page, site, host, { chips });
      expect(await page.evaluate(() => enhance())).toEqual(IN_PLACE);
      expect(await page.evaluate(() => overflowing())).toEqual([]);
    }
    const height = () => page.evaluate(() => document.querySelector("[data-cases]").offsetHeight);
    await page.evaluate(() => pickInAll(1));
    const low = await height();
    await page.evaluate(() => pickInAll(12));
    expect(await height()).toBeGreaterThan(low);
    expect(await page.evaluate(() => overflowing())).toEqual([]);
    await page.evaluate(() => pickInAll(1));
    expect(await height()).toBe(low);
  });

  test(`${name}: the list and the chips can be read, and there is room to type`, async ({ page, site }) => {
    chromiumOnly("Colours and fonts come from the same rules in every engine");
    const cases = (select) =>
      Object.fromEntries(Object.entries(host.cases(select)).filter(([name]) => /plain|dark/.test(name)));
    await open(page, site, { ...host, cases }, { chips: 12 });
    await page.evaluate(() => enhance());
    for (const one of await page.locator("[data-case]").all()) {
      const [field, list] = [one.locator("input"), one.locator(".live-search__panel")];
      await field.press("ArrowDown");
      const isDark = /dark/.test(await one.getAttribute("data-case"));
      await expect(list).toHaveCSS("color-scheme", isDark ? "dark" : "light");
      for (const property of ["font-family", "font-size"]) {
        const wanted = await one
          .locator("select")
          .evaluate((select, property) => getComputedStyle(select).getPropertyValue(property), property);
        await expect(list.getByRole("option").first()).toHaveCSS(property, wanted);
      }
      await expect(list.getByRole("group").first()).toHaveCSS("display", "block");
      await expectAccessible(page, "live-search-field:focus-within");

      await page.keyboard.insertText("Liechtenstein");
      await page.evaluate(() => probe.settled());
      expect(await field.evaluate((field) => field.scrollWidth - field.clientWidth)).toBeLessThanOrEqual(1);
      expect(await page.evaluate(() => overflowing())).toEqual([]);
      await field.press("Escape");
    }
  });
}
