import { type Html, type LiveSearchOptions, liveSearch as render } from "hotwire-live-search/helpers";

let calls: LiveSearchOptions[] | undefined;

/** The kit's helper, which also notes its options, so that the gallery can write them in other languages. */
export function liveSearch(options: LiveSearchOptions): Html {
  calls?.push(options);
  return render(options);
}

/** Runs a sample. Returns its markup, and the options of each widget in it. */
export function record(sample: () => Html): { markup: Html; widgets: LiveSearchOptions[] } {
  const widgets: LiveSearchOptions[] = [];
  calls = widgets;
  try {
    return { markup: sample(), widgets };
  } finally {
    calls = undefined;
  }
}
