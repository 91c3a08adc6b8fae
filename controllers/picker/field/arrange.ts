/**
 * Works like `replaceChildren`, but leaves the children that stay in the DOM. Removing one would lose a click on it,
 * the focus or a screen reader's position.
 */
export function arrange(parent: Element, children: Element[]): void {
  const wanted = new Set<Node>(children);
  for (const child of [...parent.childNodes]) if (!wanted.has(child)) child.remove();
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}
