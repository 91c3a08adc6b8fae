import { expect, test, visit } from "./demo.js";

test("the open list of skills never covers the form's buttons", async ({ page }) => {
  for (const path of ["/people", "/people/1/edit"])
    for (const width of [1280, 320]) {
      await page.setViewportSize({ width, height: 1000 });
      await visit(page, path);
      const button = page.locator(".form .button--primary");
      await button.evaluate((button) => button.scrollIntoView({ block: "center" }));
      await page.getByRole("combobox", { name: "Skills" }).press("ArrowDown");
      const list = await page.locator(":popover-open").boundingBox();
      expect(list.y + list.height).toBeLessThan((await button.boundingBox()).y);
    }
});
