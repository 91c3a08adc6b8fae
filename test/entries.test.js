import { build } from "esbuild";
import { expect, test } from "vitest";

test("the entries export the public names, import only what they may, and load in Node", async () => {
  const importsOf = async (file) => {
    const { metafile } = await build({
      entryPoints: [file],
      bundle: true,
      packages: "external",
      metafile: true,
      write: false,
      format: "esm",
    });
    return [...new Set(metafile.inputs[file].imports.map(({ path }) => path))];
  };
  expect(await importsOf("dist/index.js")).toEqual(["@hotwired/stimulus"]);
  expect(await importsOf("dist/picker.js")).toEqual(["@hotwired/stimulus"]);
  expect(Object.keys(await import("hotwire-live-search/picker")).sort()).toEqual([
    "LiveSearchPickerController",
    "register",
  ]);
  expect(Object.keys(await import("hotwire-live-search/locales/de"))).toEqual(["default"]);
  expect(await importsOf("dist/helpers.js")).toEqual(["escape-goat"]);
  expect(await importsOf("dist/element.js")).toEqual([]);
  expect(Object.keys(await import("hotwire-live-search/element"))).toEqual([]);
  expect(Object.keys(await import("hotwire-live-search")).sort()).toEqual([
    "CssHighlightNavController",
    "LiveSearchController",
    "LiveSearchFilterController",
    "LiveSearchPickerController",
    "RecentSearchesController",
    "VoiceSearchController",
    "register",
  ]);
  expect(Object.keys(await import("hotwire-live-search/helpers")).sort()).toEqual([
    "html",
    "liveSearch",
    "raw",
    "searchResults",
  ]);
});

test("a bundler drops the controllers that an app does not import", async () => {
  const marks = {
    LiveSearch: "showModal",
    RecentSearches: "localStorage",
    VoiceSearch: "SpeechRecognition",
    CssHighlightNav: "aria-activedescendant",
  };
  for (const [name, mark] of Object.entries(marks)) {
    const stdin = { contents: `export { ${name}Controller } from "./dist/index.js"`, resolveDir: "." };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      packages: "external",
      format: "esm",
      write: false,
    });
    expect(Object.values(marks).filter((other) => outputFiles[0].text.includes(other))).toEqual([mark]);
  }
});
