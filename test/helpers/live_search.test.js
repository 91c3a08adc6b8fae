import fc from "fast-check";
import { HtmlValidate } from "html-validate";
import { describe, expect, test } from "vitest";
import { html, liveSearch, searchResults } from "../../helpers/index.ts";
import { DEFAULT_LABELS } from "../../helpers/labels.ts";
import { hostileText, parse } from "../support/markup.js";

const BASE = { url: "/posts", turboFrame: "results" };
const SCOPE = [
  { value: "a", label: "A" },
  { value: 2, label: "B" },
];
const EVERYTHING = {
  ...BASE,
  scope: SCOPE,
  clearButton: true,
  loadingIndicator: true,
  searchButton: true,
  shortcut: "k",
  recentSearches: true,
  voiceSearch: true,
};
const MODES = { inline: {}, dropdown: { dropdown: true }, palette: { modal: true } };

const render = (options) => parse(liveSearch({ ...BASE, ...options })).firstElementChild;
const hidden = (options) =>
  [...render(options).querySelectorAll('[type="hidden"]')].map(({ name, value }) => `${name}=${value}`);

test("the least is a GET form that names its frame, with no optional part", () => {
  const root = render({});
  const form = root.querySelector("form");
  expect([form.getAttribute("action"), form.method, form.dataset.turboFrame]).toEqual([
    "/posts",
    "get",
    "results",
  ]);
  expect(root.querySelector("input")).toMatchObject({
    type: "search",
    name: "q",
    value: "",
    placeholder: "Search...",
  });
  expect(form.querySelector("button, select, kbd")).toBeNull();
});

test.each([
  [{}, "live-search"],
  [{ voiceSearch: true }, "live-search voice-search"],
  [{ recentSearches: true }, "live-search recent-searches css-highlight-nav"],
  [{ modal: true }, "live-search css-highlight-nav"],
  [{ dropdown: true, data: { controller: "mine" } }, "live-search css-highlight-nav mine"],
])("%o calls for %s", (options, controllers) => {
  expect(render(options).dataset.controller).toBe(controllers);
});

test.each([
  [undefined, ""],
  [null, ""],
  [["a", "b"], "a"],
  [[], ""],
  [{ x: "a" }, ""],
  [7, "7"],
])("the value %o becomes %o", (value, text) => {
  expect(render({ value }).querySelector("input").value).toBe(text);
});

test("the URL's query string becomes hidden inputs, less what the widget sends", () => {
  const url = "/posts?q=old&scope=a&open=1&page=2&lang=nb#top";
  const filters = html`<input type="checkbox" name="open" value="1">`;
  expect(hidden({ url, scope: SCOPE, filters, params: { page: 1, tag: ["x", "y"], gone: null } })).toEqual([
    "lang=nb",
    "page=1",
    "tag=x",
    "tag=y",
  ]);
});

test("the scope selects its default", () => {
  expect(render({ scope: SCOPE }).querySelector("select").value).toBe("a");
  expect(render({ scope: SCOPE, scopeDefault: "2", scopeParam: "in" }).querySelector("[name=in]").value).toBe(
    "2",
  );
});

test("a palette has the shortcut k unless it is turned off, and the badge can be hidden", () => {
  expect(render({ modal: true }).dataset.liveSearchShortcutValue).toBe("k");
  expect(render({ modal: true, shortcut: false }).dataset.liveSearchShortcutValue).toBeUndefined();
  expect(render({ shortcut: "k", shortcutHint: false }).querySelector("kbd")).toBeNull();
});

test("root attributes add to the kit's own", () => {
  const root = render({
    id: "s",
    class: "wide",
    data: { action: "a#b", userId: 7, on: false },
    attributes: { dir: "rtl", "aria-hidden": false },
  });
  expect(root).toMatchObject({ id: "s", dir: "rtl" });
  expect([...root.classList]).toEqual(expect.arrayContaining(["live-search", "wide"]));
  expect({ ...root.dataset }).toMatchObject({ action: "a#b", userId: "7", on: "false" });
  expect(root.getAttribute("aria-hidden")).toBe("false");
});

test.each([
  [{ url: undefined }, /"url" is required/],
  [{ turboFrame: undefined }, /"turboFrame" is required/],
  [{ turbo_frame: "x" }, /unknown option "turbo_frame". Did you mean "turboFrame"/],
  [{ colour: "red" }, /unknown option "colour". Known options: url/],
  [{ size: "xl" }, /"size" must be one of "sm", "base", "lg"; got "xl"/],
  [{ debounce: -1 }, /"debounce" must be a whole number from 0/],
  [{ debounce: "300" }, /"debounce" must be a whole number/],
  [{ clearButton: "yes" }, /"clearButton" must be true or false/],
  [{ url: "javascript:alert(1)" }, /"url" must be a path or an http\(s\) URL/],
  [{ url: " java\nscript:alert(1)" }, /"url" must be/],
  [{ modal: true, dropdown: true }, /"dropdown" must be false when "modal"/],
  [{ minLength: 9, maxLength: 3 }, /"minLength" must be at most/],
  [{ scope: SCOPE, scopeDefault: "z" }, /"scopeDefault" must be one of "a", "2"/],
  [{ labels: { clera: "x" } }, /unknown option "labels.clera"/],
  [{ attributes: { onclick: "x" } }, /"attributes" must be/],
  [{ data: { 'a="b"': "x" } }, /"data" must be/],
  [{ emptyState: { isEscaped: true } }, /"emptyState" must be a string, or markup/],
])("%o is refused by name", (options, message) => {
  expect(() => render(options)).toThrow(message);
});

describe.each(Object.entries(MODES))("%s", (_, mode) => {
  test("the markup is valid, repeatable, and has no inline style or script", async () => {
    const validator = new HtmlValidate({ extends: ["html-validate:standard"] });
    for (const options of [
      BASE,
      EVERYTHING,
      { ...EVERYTHING, value: "x", disabled: true, autofocus: true },
    ]) {
      const markup = String(liveSearch({ ...options, ...mode }));
      const { results } = await validator.validateString(markup);
      expect(results.flatMap(({ messages }) => messages.map(({ message }) => message))).toEqual([]);
      expect(String(liveSearch({ ...options, ...mode }))).toBe(markup);
      expect(parse(markup).querySelector("[style], style, script, [id]:not(turbo-frame)")).toBeNull();
    }
  });

  test("no string in any option or slot escapes its place", () => {
    const filledWith = (text) => {
      const named = (names) => Object.fromEntries(names.map((name) => [name, text]));
      return liveSearch({
        ...EVERYTHING,
        ...mode,
        ...named(["value", "placeholder", "searchButtonText", "recentSearchesKey", "class"]),
        ...named(["emptyState", "errorState", "trigger", "modalEmptyState", "filters", "results"]),
        url: `/${text.replace(/[?#]/g, "")}?${new URLSearchParams({ from: text })}`,
        id: text.replace(/\s/g, ""),
        refreshOn: text.replace(/[\s,"[\]\\]/g, ""),
        shortcut: [...text.trim()].at(-1),
        paramName: `q${text}`,
        scopeParam: `s${text}`,
        scope: [{ value: text, label: text }],
        params: { [`p${text}`]: text },
        labels: named(Object.keys(DEFAULT_LABELS)),
        data: { note: text, json: { text } },
        attributes: { title: text },
      });
    };
    const skeleton = (markup) =>
      [...parse(markup).querySelectorAll("*")].map((element) => [
        element.localName,
        ...element.getAttributeNames(),
      ]);
    const expected = skeleton(filledWith("x"));

    fc.assert(
      fc.property(hostileText, (rest) => {
        const text = `x${rest}`;
        const markup = filledWith(text);
        expect(skeleton(markup)).toEqual(expected);
        expect(parse(markup).querySelector('[type="search"]').value).toBe(text);
        expect(parse(markup).querySelector('[data-live-search-target="emptyState"]').textContent).toBe(text);
      }),
      { numRuns: 60 },
    );
  });
});

test("every label reaches the markup", () => {
  const labels = Object.fromEntries(Object.keys(DEFAULT_LABELS).map((name) => [name, `«${name}»`]));
  const markup = [undefined, "Home"]
    .map((commands) => liveSearch({ ...EVERYTHING, modal: true, commands, labels }))
    .concat(liveSearch({ pick: html`<select></select>`, labels }))
    .join();
  expect(Object.values(labels).filter((label) => !markup.includes(label))).toEqual([]);
});

describe("searchResults", () => {
  test("emits the frame, with the count inside it", () => {
    const frame = parse(searchResults({ id: "results", count: 0 }, ["<", html`<hr>`])).firstElementChild;
    expect([frame.localName, frame.id, frame.getAttribute("target"), frame.textContent]).toEqual([
      "turbo-frame",
      "results",
      "_top",
      "<",
    ]);
    expect(frame.querySelector("[data-live-search-count]").dataset.liveSearchCount).toBe("0");
  });

  test("refuses a missing id or a wrong count", () => {
    expect(() => searchResults({})).toThrow('"id" is required');
    expect(() => searchResults({ id: "a", count: -1 })).toThrow('"count" must be a whole number');
  });
});

describe("options that need each other", () => {
  const PICKER = { pickName: "task[people_attributes][0][id]" };
  const SELECT = html`<select name="city"><option>$& ${"</select>"}</option></select>`;

  test.each([
    [{ suggestions: true }, '"suggestions" must be given together with "modal" or "dropdown"'],
    [{ submitUrl: "/all" }, '"submitUrl" must be given together with "modal" or "dropdown"'],
    [{ commands: "Home" }, '"commands" must be given together with "modal" or "dropdown"'],
    [{ modal: true, submitUrl: "javascript:1" }, '"submitUrl" must be a path or an http(s) URL'],
    [{ modal: true, commands: "Home", url: null }, '"url" is required'],
    [{ pickValue: 7 }, '"pickValue" must be given together with "pickName"'],
    [{ required: true }, '"required" must be given together with "pickName"'],
    [{ ...PICKER, modal: true }, '"modal" must be left out when "pickName" is given'],
    [{ ...PICKER, scope: SCOPE }, '"scope" must be left out when "pickName" is given'],
    [{ maxItems: 2 }, '"maxItems" must be given together with "pick"'],
    [{ ...PICKER, createName: "new" }, '"createName" must be given together with "pick"'],
    [{ pick: true }, '"pick" must be markup from html or raw that holds one <select>'],
    [{ pick: "<select></select>" }, '"pick" must be markup from html or raw'],
    [{ pick: html`${SELECT}${SELECT}` }, "holds one <select>"],
    [
      { pick: SELECT, required: true },
      '"required" must be left out when "pick" is given, as the select says it',
    ],
    [{ dropdown: true, turboFrame: null }, '"turboFrame" is required'],
    [{ pick: SELECT, url: null }, '"url" is required'],
    [{ ...PICKER, url: "" }, '"url" must be a path'],
    [{ pick: SELECT, createOnLeave: true }, '"createOnLeave" must be given together with "createName"'],
    [{ ...PICKER, keepQuery: true }, '"keepQuery" must be given together with "pick"'],
    [{ itemsKey: "rows" }, '"itemsKey" must be given together with "pick" or "pickName"'],
    [
      { pick: SELECT, valueKey: "id" },
      '"valueKey" must be given together with "url", and without "turboFrame"',
    ],
    [{ pick: SELECT, turboFrame: null, labelKey: "a..b" }, '"labelKey" must be a dotted path'],
    [{ pick: SELECT, dependsOn: { country: "a b" } }, '"dependsOn" must be an object of controls'],
    [{ pagePath: "page/2" }, '"pagePath" must be a path such as "page/N"'],
  ])("%o is refused", (options, message) => {
    expect(() => render(options)).toThrow(message);
  });

  test("pick keeps the app's markup as it is, with a combobox after the select and the root's options around both", () => {
    const root = render({
      pick: html`<label>City</label>${SELECT}<small>Hint</small>`,
      id: "a",
      class: "wide",
    });
    expect([...root.children].map(({ localName }) => localName)).toEqual([
      "label",
      "select",
      "live-search-field",
      "small",
    ]);
    expect([root.id, root.className, root.querySelector("option").text]).toEqual([
      "a",
      "wide",
      "$& </select>",
    ]);
    expect(root.querySelectorAll("[name]")).toHaveLength(1);
    expect(root.querySelector("[hidden] [role=combobox]").getAttribute("aria-expanded")).toBe("false");
  });

  test.each([{ pick: SELECT }, PICKER])(
    "a picker with a url and no frame draws its own options: %o",
    (picker) => {
      const markup = parse(
        liveSearch({ ...picker, url: "/people.json?team=1", labelKey: "attributes.name" }),
      );
      expect(markup.querySelector("turbo-frame")).toBeNull();
      expect(markup.querySelectorAll('[data-live-search-picker-target="list"]')).toHaveLength(1);
      expect({ ...markup.querySelector(".live-search").dataset }).toMatchObject({
        liveSearchUrlValue: "/people.json?team=1",
        liveSearchPickerLabelKeyValue: "attributes.name",
      });
    },
  );

  test("an empty url gives a local picker, with or without a frame", () => {
    const local = String(liveSearch({ pick: SELECT }));
    for (const rest of [{}, { turboFrame: "cities" }, { itemsKey: "rows", suggestions: true }])
      expect(String(liveSearch({ pick: SELECT, url: "", ...rest }))).toBe(local);
  });

  test("a picker's flags are written when they are on", () => {
    const flags = (on) =>
      render({ pick: SELECT, createName: "new", createOnLeave: on, keepQuery: on })
        .querySelector(".live-search")
        .getAttributeNames()
        .filter((name) => /leave|keep/.test(name));
    expect(flags(false)).toEqual([]);
    expect(flags(true)).toEqual([
      "data-live-search-picker-create-on-leave-value",
      "data-live-search-picker-keep-query-value",
    ]);
  });

  test.each([
    [{}, "Clear selection"],
    [{ clear: "Leeren" }, "Leeren"],
    [{ clear: "Leeren", pickClear: "Abwählen" }, "Abwählen"],
  ])("with the labels %o, a picker's clear button is named %s", (labels, name) => {
    const button = render({ ...PICKER, clearButton: true, labels }).querySelector("button");
    expect(button.getAttribute("aria-label")).toBe(name);
  });

  test("a picker has no form, names only its value, and gives its field the id that Rails would", () => {
    const root = render({ ...PICKER, pickValue: 0, value: "Ada", params: { team: "a&b" } });
    expect(root.querySelector("form")).toBeNull();
    expect([...root.querySelectorAll("[name]")].map(({ name, value }) => [name, value])).toEqual([
      [PICKER.pickName, "0"],
    ]);
    expect(root.querySelector("#task_people_attributes_0_id").value).toBe("Ada");
    expect(root.dataset.liveSearchUrlValue).toBe("/posts?team=a%26b");
  });
});
