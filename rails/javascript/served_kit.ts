// In start.js, the build puts this module in place of the kit, whose URL only the asset pipeline knows.
const url = document.querySelector<HTMLElement>("script[data-live-search-kit]")?.dataset.liveSearchKit;

export const { register }: typeof import("./standalone.js") = await import(String(url));
