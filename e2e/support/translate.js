/** Rewrites the text under an element as a browser's translation does. Like some extensions, it ignores `translate`. */
export function translate(locator) {
  return locator.evaluate((root) => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) if (walker.currentNode.data.trim()) texts.push(walker.currentNode);
    for (const text of texts)
      text.replaceWith(
        Object.assign(document.createElement("font"), { textContent: `übersetzt ${text.data}` }),
      );
  });
}
