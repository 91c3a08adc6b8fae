import { html } from "hotwire-live-search/helpers";
import { citySelect, withAttribute } from "../picker/trip_page.js";
import { at } from "../support/pages.js";
import { expect, ONE_AT_A_TIME, test } from "./test.js";

test.describe.configure(ONE_AT_A_TIME);

test("typing goes on after a frame has saved, the chips have the field's name, and Clear says what it did", async ({
  visit,
  orca,
  page,
  site,
}) => {
  const frame = (ids) => html`<turbo-frame id="stops"><form action="/stops" method="post" data-saved="${ids}">
    <label for="city">City</label>${withAttribute(citySelect(ids, { multiple: true }))}</form></turbo-frame>`;
  const owner = withAttribute(
    html`<select aria-label="Owner"><option value=""></option><option selected>Ada</option></select>`,
  );
  let answer;
  site.always(at("/stops"), async (request) => {
    const ids = (await request.form()).getAll("city[]").filter(Boolean);
    answer = () => request.send(frame(ids));
  });
  const script = `addEventListener("change", ({ target }) => target.form?.requestSubmit()); kit.register(Stimulus)`;
  await visit({}, { script, markup: () => html`${frame([])}${owner}` });
  await orca.press("Tab");
  await orca.says("City editable combo box", "Focus mode");
  for (const [text, saved, said] of [
    ["osl", "4", "Oslo added"],
    ["berg", "14", "Bergen added"],
  ]) {
    await orca.type(text);
    await orca.says("1 result");
    await orca.press("Return");
    await orca.says(said);
    answer();
    await expect(page.locator("form")).toHaveAttribute("data-saved", saved);
  }
  await orca.press("Left");
  await orca.says("City tool bar", "Remove Oslo");

  await orca.press("Tab");
  await orca.says("Owner editable combo box", "Ada");
  await page.getByRole("button", { name: "Clear selection" }).click();
  await orca.says("Nothing selected");
});
