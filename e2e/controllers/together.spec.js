import { microphone, SPEECH } from "../support/microphone.js";
import { SCOPES } from "../support/pages.js";
import { chromiumOnly, expect, expectAccessible, test } from "../support/test.js";

const EVERYTHING = {
  recentSearches: true,
  voiceSearch: true,
  clearButton: true,
  loadingIndicator: true,
  searchButton: true,
  highlight: true,
  shortcut: "k",
  scope: SCOPES,
  refreshOn: "changed",
};

for (const [mode, modeOptions] of Object.entries({
  inline: {},
  dropdown: { dropdown: true },
  palette: { modal: true },
})) {
  const options = { ...EVERYTHING, ...modeOptions };

  test(`${mode}: all four controllers work together`, { tag: "@main" }, async ({ ui, page }) => {
    await ui.open(options, { head: SPEECH });
    await ui.press("Meta+k");
    await ui.search("os", "oslo");
    await ui.part("clearButton").click();
    await microphone(page).start();
    await microphone(page).hear("Rome.");
    await ui.shows("Rome");
    await ui.search("");
    await expect(ui.options).toHaveText(["Rome", "oslo"]);
    await ui.press("ArrowUp", "Enter");
    await ui.shows("oslo");
    await ui.settled();
    if (mode === "inline") await ui.link("oslo 3").press("Enter");
    else await ui.press("ArrowUp", "Enter");
    await expect(page.locator("h1")).toHaveText("/item/oslo 3");
    expect(await ui.stored()).toEqual(["oslo", "Rome"]);
  });

  for (const scheme of ["light", "dark"]) {
    test(`${mode}, ${scheme}: axe reports nothing in any state`, async ({ ui, site, page }) => {
      test.slow();
      const css = `:root { color-scheme: ${scheme}; background: Canvas }`;
      await ui.open({ ...options, minLength: 2 }, { head: SPEECH, css });
      site.always("broken", (request) => request.send("", 500));
      await expectAccessible(page);
      await ui.press("Meta+k");
      await expectAccessible(page);
      for (const text of ["oslo", "none", "broken", "x", ""]) {
        await ui.search(text);
        await ui.press("ArrowDown");
        await expectAccessible(page);
      }
      await expect(ui.options).toHaveCount(3);
    });
  }

  test(`${mode}: 30 connects and disconnects leave no listener, timer or request`, async ({
    ui,
    site,
    page,
  }) => {
    chromiumOnly("Counts listeners through the DevTools protocol");
    await ui.open({ ...options, timeout: 600_000 }, { head: SPEECH });
    site.always(
      ({ isSearch }) => isSearch,
      () => {},
    );
    const session = await page.context().newCDPSession(page);
    const root = await ui.root.elementHandle();

    const cycle = (root, times) =>
      root.evaluate(async (root, times) => {
        const field = root.querySelector('[data-live-search-target="input"]');
        const turn = () => new Promise((resolve) => setTimeout(resolve));
        window.kept = root;
        for (let time = 0; time < times; time++) {
          document.querySelector("main").append(root);
          await turn();
          document.body.dispatchEvent(
            new KeyboardEvent("keydown", { key: "k", metaKey: true, bubbles: true }),
          );
          field.value = `query ${time}`;
          field.dispatchEvent(
            new InputEvent("input", {
              bubbles: true,
              inputType: time % 2 ? "insertText" : "insertFromPaste",
            }),
          );
          await turn();
          if (time % 3 === 0) root.querySelector("[aria-pressed]").click();
          root.remove();
          await turn();
        }
        await probe.settled();
      }, times);

    const listeners = async () => {
      await session.send("HeapProfiler.collectGarbage");
      return (await session.send("Memory.getDOMCounters")).jsEventListeners;
    };

    await cycle(root, 2);
    const before = await listeners();
    await cycle(root, 30);
    expect(await listeners()).toBeLessThanOrEqual(before);
    expect(site.searches.length).toBeGreaterThan(0);
    await Promise.all(site.searches.map(({ closed }) => closed));
    expect(
      await page.evaluate(() => [probe.timers.size, probe.requests, speech.all.some(({ active }) => active)]),
    ).toEqual([0, 0, false]);
  });
}
