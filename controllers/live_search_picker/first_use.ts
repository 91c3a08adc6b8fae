import type { Connection } from "../shared/connection.js";
import { hasFocus } from "../shared/dom.js";

const COMPANIONS = ["live-search", "css-highlight-nav"];

/**
 * Calls back at a picker's first use, and adds the controllers that run its popup and its highlight, unless the markup
 * names them. They connect in a microtask. Left out until then, all this costs a page of many pickers nothing.
 */
export function onFirstUse(connection: Connection, field: HTMLElement, start: (event?: Event) => void): void {
  const { root } = connection;
  let isStarted = false;

  const use = (event?: Event): void => {
    if (isStarted) return;
    isStarted = true;
    const names = root.getAttribute("data-controller")?.split(/\s+/) ?? [];
    const all = new Set([...names, ...COMPANIONS]);
    if (all.size > names.length) {
      root.setAttribute("data-controller", [...all].join(" "));
      repeatEarlyClick(field);
    }
    connection.on(root, "turbo:before-morph-attribute", (morph) => {
      if (morph.target === root && morph.detail.attributeName === "data-controller") morph.preventDefault();
    });
    start(event);
  };
  connection.on(root, ["focusin", "pointerdown", "click", "input"], use, true);
  if (hasFocus(root)) use();
}

// A script may focus and click before the controllers have connected.
function repeatEarlyClick(field: HTMLElement): void {
  let wasClicked = false;
  const note = (): void => {
    wasClicked = true;
  };
  field.addEventListener("click", note);
  queueMicrotask(() => {
    field.removeEventListener("click", note);
    if (wasClicked) field.click();
  });
}
