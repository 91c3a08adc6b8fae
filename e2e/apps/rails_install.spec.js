import { test as base, expect } from "../support/test.js";
import { hasRails } from "./rails/find.js";
import { NewApp } from "./rails/new_app.js";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  app: async ({}, use) => {
    test.skip(!hasRails(), "Rails is not installed");
    const app = new NewApp();
    await use(app);
    app.remove();
  },
});

const SMALL = "--minimal --no-skip-hotwire --no-skip-javascript";
const EAGER = ["element", "index"];

// The first needs only the gems that are installed. The others download more, so they are left to the sweep.
const INSTALLS = {
  "Rails 8.1 from a git URL": { flags: SMALL, scripts: EAGER },
  "Rails 8.1 with Tailwind from a .gem @sweep": { flags: "--css tailwind", isGemFile: true, scripts: EAGER },
  "Rails 7.2 with Sprockets @sweep": { version: "7.2.4", flags: "", scripts: EAGER },
  "Rails 8.1, lazily @sweep": { flags: SMALL, task: ":lazy", before: ["lazy"], scripts: [...EAGER, "lazy"] },
  "Rails 8.1 with jsbundling, lazily @sweep": {
    flags: `${SMALL} --javascript esbuild`,
    task: ":lazy",
    before: ["start"],
    scripts: ["standalone", "start"],
  },
  "Rails 8.1 with jsbundling @sweep": {
    flags: `${SMALL} --javascript esbuild`,
    scripts: ["standalone", "start"],
  },
};

for (const [name, { version = "8.1.4", flags, isGemFile, task, scripts, before = scripts }] of Object.entries(
  INSTALLS,
)) {
  test(`the README gives a new app an index, a palette and a picker: ${name}`, async ({
    app,
    page,
    servers,
  }) => {
    test.setTimeout(900_000);
    app.create(version, flags);
    if (isGemFile) app.addFromGemFile();
    else app.addFromGit();
    expect(app.install(task)).not.toContain("Could not");
    expect(app.install(task)).not.toMatch(/edited|Could not/);
    app.followReadme();
    const server = await app.startInProduction();
    servers.push(server);

    const loaded = new Set();
    page.on("request", (request) =>
      loaded.add(/hotwire_live_search\/(\w+)-\w+\.js/.exec(request.url())?.[1]),
    );
    const field = page.locator("live-search:not([modal]) .live-search__input");
    const posts = page.locator("turbo-frame#posts a");
    await page.goto(`${server.origin}/about`, { waitUntil: "networkidle" });
    expect([...loaded].filter(Boolean).sort()).toEqual(before);
    await page.evaluate(() => Turbo.visit("/posts"));
    await field.fill("%");
    await expect(posts).toHaveText(["100% Stimulus"]);
    await expect(page).toHaveURL(/posts\?q=%25$/);
    await expect(page.locator("live-search:not([modal]) .live-search__bar")).toHaveCSS("height", "40px");
    expect([...loaded].filter(Boolean).sort()).toEqual(scripts);

    await page.evaluate(() => Turbo.visit("/posts?locale=pl"));
    await expect(field).toHaveAttribute("placeholder", /^Szukaj/);

    await page.keyboard.press("Control+k");
    await page.keyboard.type("frames");
    await expect(page.getByRole("option")).toHaveText(["Turbo Frames"]);
    await page.keyboard.press("Enter");
    await page.getByRole("link", { name: "Edit this post" }).click();

    const author = page.getByRole("combobox", { name: "Author" });
    await expect(author).toHaveValue("Ada Lovelace");
    await author.fill("hop");
    await page.getByRole("option", { name: "Grace Hopper" }).click();
    await page.getByRole("button", { name: "Update Post" }).click();
    await page.getByRole("link", { name: "Edit this post" }).click();
    await expect(author).toHaveValue("Grace Hopper");
  });
}
