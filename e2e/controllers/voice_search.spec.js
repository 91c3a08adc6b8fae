import { html, raw } from "hotwire-live-search/helpers";
import { microphone, SPEECH } from "../support/microphone.js";
import { expect, test } from "../support/test.js";

async function listen(ui, options, setup) {
  await ui.open({ voiceSearch: true, ...options }, { head: SPEECH, ...setup });
  if (options?.modal) await ui.press("Meta+k");
  const mic = microphone(ui.page);
  await mic.start();
  return mic;
}

test("alone on a plain input, it dictates into the field", { tag: "@main" }, async ({ ui }) => {
  const markup = () => html`<div data-controller="voice-search">
    <input type="search" aria-label="Search">
    <button type="button" aria-label="Search by voice" hidden data-voice-search-target="button"></button>
  </div>`;
  const mic = await listen(
    ui,
    {},
    { markup, script: 'Stimulus.register("voice-search", kit.VoiceSearchController)' },
  );
  await mic.hear("Oslo.");
  await expect(ui.field).toHaveValue("Oslo");
  const fired = await ui.page.evaluate(() =>
    probe.events.map(({ type }) => type).filter((type) => type.startsWith("voice")),
  );
  expect(fired).toEqual(["voice-search:start", "voice-search:result", "voice-search:end"]);
});

for (const [name, visible] of [
  ["", false],
  ["webkitSpeechRecognition", true],
]) {
  test(`the button ${visible ? "shows with only the webkit name" : "is hidden without the API"}`, async ({
    ui,
    page,
  }) => {
    await ui.open(
      { voiceSearch: true },
      { head: html`<script src="/speech.js" data-name="${name}"></script>` },
    );
    await expect(microphone(page).button).toBeVisible({ visible });
  });
}

test("interim words show without a search; the final ones are tidied and searched at once", {
  tag: ["@main", "@firefox"],
}, async ({ ui, site }) => {
  const mic = await listen(ui);
  await mic.hear("new", false);
  await expect(ui.field).toHaveValue("new");
  await ui.settled();
  await mic.hear(" New York? ");
  await ui.agreesOn("New York");
  expect(site.queries).toEqual(["New York"]);
  expect(await ui.events("before-search")).toEqual([{ query: "New York", source: "voice" }]);
  await mic.expectReleased();
});

for (const [name, cancel] of Object.entries({
  "a second press": (_, mic) => mic.button.click(),
  Escape: (ui) => ui.press("Escape"),
})) {
  test(`${name} cancels silently and restores the text; a third press listens again`, async ({ ui }) => {
    const mic = await listen(ui, {}, { path: "/search?q=oslo" });
    await ui.field.focus();
    await mic.hear("rome", false);
    await cancel(ui, mic);
    await mic.expectReleased();
    await ui.agreesOn("oslo");
    await expect(ui.part("message")).toBeHidden();
    await mic.start();
  });
}

test("every error ends in an idle button and a readable message", { tag: "@main" }, async ({ ui }) => {
  const general = "Voice search is not available right now";
  const mic = await listen(ui);
  for (const [error, message] of Object.entries({
    "no-speech": "No speech was heard",
    "audio-capture": "No microphone was found",
    aborted: "",
    network: general,
    "service-not-allowed": general,
    "language-not-supported": general,
    "phrases-not-supported": general,
  })) {
    await mic.fail(error);
    await mic.expectReleased();
    await expect(ui.part("message")).toHaveText(message);
    await expect(ui.part("status")).toHaveText(message);
    await mic.start();
  }
});

test("a denied microphone, which never starts, says what to do", async ({ ui, page }) => {
  await ui.open({ voiceSearch: true }, { head: SPEECH });
  await page.evaluate(() => Object.assign(speech, { deny: true }));
  await microphone(page).button.click();
  await expect(ui.part("message")).toHaveText("Allow the microphone to search by voice");
  await microphone(page).expectReleased();
  expect((await ui.events("voice-search:error"))[0].error).toBe("not-allowed");
});

for (const [name, leave] of Object.entries({
  "visiting another page": (ui) => ui.page.evaluate(() => Turbo.visit("/elsewhere")),
  "closing the palette": (ui) => ui.press("Escape"),
  "removing the widget": (ui) => ui.root.evaluate((root) => root.remove()),
  "hiding the tab": (ui) =>
    ui.page.evaluate(() => document.dispatchEvent(new Event("visibilitychange", { bubbles: true }))),
  typing: (ui) => ui.type("oslo"),
})) {
  test(`${name} releases the microphone`, async ({ ui }) => {
    const mic = await listen(ui, { modal: true });
    await leave(ui);
    await mic.expectReleased();
  });
}

for (const [voiceLang, expected] of [
  [undefined, "nb"],
  ["sv-SE", "sv-SE"],
]) {
  test(`the language is ${voiceLang ? "the option's" : "the page's"}`, async ({ ui, page }) => {
    await listen(ui, { voiceLang }, { root: raw('lang="nb"') });
    expect(await page.evaluate(() => speech.all[0].lang)).toBe(expected);
  });
}

test("a result with an empty list does not end the listening", async ({ ui, page }) => {
  const mic = await listen(ui);
  await page.evaluate(() => speech.all[0].fire("result", { resultIndex: 0, results: [] }));
  await mic.hear("Oslo");
  await ui.agreesOn("Oslo");
});
