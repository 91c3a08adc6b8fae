// All measures here are in the coordinates of `position: fixed`, which start at the corner of the layout viewport.

/** The visible part of the window, without what an on-screen keyboard covers or a pinch zoom has moved out of view. */
export function visibleArea(): DOMRect {
  const { clientWidth } = document.documentElement;
  const { offsetLeft = 0, offsetTop = 0, width = clientWidth, height = innerHeight } = visualViewport ?? {};
  return new DOMRect(offsetLeft, offsetTop, width, height);
}

/**
 * The element's box. WebKit measures from the corner of the visible area and other engines from that of the layout
 * viewport, so when the two differ, a fixed box shows where this browser's measures start.
 */
export function boxOf(element: Element): DOMRect {
  const box = element.getBoundingClientRect();
  if (!visualViewport?.offsetTop && !visualViewport?.offsetLeft) return box;
  const probe = document.createElement("live-search-probe");
  probe.style.cssText = "all: initial; position: fixed; top: 0; left: 0";
  const corner = document.documentElement.appendChild(probe).getBoundingClientRect();
  probe.remove();
  return new DOMRect(box.left - corner.left, box.top - corner.top, box.width, box.height);
}
