import { html, raw } from "hotwire-live-search/helpers";
import { expect, test } from "../support/test.js";

const input =
  (type, more = "") =>
  (name, value) =>
    html`<input name="${name}" type="${type}" value="${value}" ${raw(more)}>`;
const select =
  (first, more = "") =>
  (name, value) =>
    html`<select name="${name}" ${raw(more)}>${raw(first)}${["a", "b"].map((text) => html`<option${text === value && html` selected`}>${text}</option>`)}</select>`;
const boxes = (type) => (name, value) =>
  ["a", "b", "c"].map(
    (text) =>
      html`<input type="${type}" name="${name}" value="${text}"${value.includes(text) && html` checked`}>`,
  );

/** Each control, what the server writes first (which the browser normalises where it can), and what it writes next. */
const CONTROLS = {
  text: [input("text"), "two\nlines", "new"],
  search: [input("search"), "two\nlines", "new"],
  tel: [input("tel"), "1\n2", "3"],
  password: [input("password"), "a\nb", "new"],
  url: [input("url"), " https://old.test/ ", "https://new.test/"],
  email: [input("email"), " old@example.test ", "new@example.test"],
  emails: [input("email", "multiple"), "a@example.test, b@example.test", "c@example.test"],
  number: [input("number"), "1,5", "2"],
  range: [input("range", 'step="10"'), "14", "70"],
  blankRange: [input("range"), "", "70"],
  color: [input("color"), "#FF0000", "#00ff00"],
  date: [input("date"), "0000-00-00", "2025-02-03"],
  month: [input("month"), "2025-01-01", "2025-02"],
  week: [input("week"), "2025-1", "2025-W06"],
  time: [input("time"), "9:00", "10:30"],
  datetime: [input("datetime-local"), "2025-01-01T09:00:00", "2025-02-03T10:30"],
  hidden: [input("hidden"), "old", "new"],
  textarea: [(name, value) => html`<textarea name="${name}">${raw(value)}</textarea>`, "a&#13;&#10;b", "new"],
  prompt: [select('<option disabled value="">Choose</option>'), "", "b"],
  group: [select('<optgroup label="Old" disabled><option>x</option></optgroup>'), "", "b"],
  twice: [select("<option selected>x</option>"), "a", "b"],
  listbox: [select("", 'size="3"'), "", "b"],
  multiple: [select("", "multiple"), "a", "b"],
  checkbox: [boxes("checkbox"), "a", "b"],
  radio: [boxes("radio"), "bc", "b"],
};

function rows(site) {
  const controls = Object.entries(CONTROLS).map(([name, control]) => control[0](name, control[site.version]));
  return html`<ul><li id="row"><form id="edit" method="post" action="/save">${controls}
    <input name="draft" aria-label="Draft"><input type="file" name="file" aria-label="File"></form></li></ul>`;
}

test("a rerun gives every untouched control the server's new value, and keeps a draft and a file", {
  tag: ["@main", "@firefox", "@turbo"],
}, async ({ ui, site, page }) => {
  await ui.open({}, { rows: () => rows(site) });
  await ui.search("oslo");
  await page.getByLabel("Draft").fill("Mine");
  await page
    .getByLabel("File")
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
  await page.locator('[name="datetime"]').focus();
  site.version = 2;
  await ui.act("refresh");
  await expect(ui.answer).toHaveAttribute("data-version", "2");

  const sent = await page
    .locator("#edit")
    .evaluate((form) => [...new FormData(form)].map(([name, value]) => [name, value.name ?? value]));
  const fresh = Object.entries(CONTROLS).map(([name, [, , next]]) => [name, next]);
  expect(sent).toEqual([...fresh, ["draft", "Mine"], ["file", "a.txt"]]);
});

test("a rerun keeps what the user chose in such controls", async ({ ui, site, page }) => {
  const chosen = { color: "#0000ff", datetime: "2030-01-01T12:00", prompt: "b", twice: "x", radio: "a" };
  await ui.open({}, { rows: () => rows({ version: 1 }) });
  await ui.search("oslo");
  await page.locator("#edit").evaluate(({ elements }, chosen) => {
    for (const [name, value] of Object.entries(chosen)) elements[name].value = value;
  }, chosen);
  site.version = 2;
  await ui.act("refresh");
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  expect(
    await page.locator("#edit").evaluate((form) => Object.fromEntries(new FormData(form))),
  ).toMatchObject(chosen);
});
