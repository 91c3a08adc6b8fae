type Keystroke = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

/** Whether a keystroke is the shortcut, and no other combination, on whatever layout it was typed. */
export function matchesShortcut(
  stroke: Keystroke,
  shortcut: string,
  withModifier: boolean,
  apple: boolean,
): boolean {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = stroke;
  const wanted = shortcut.toUpperCase();
  const isLetter = /\p{L}/u.test(wanted);

  // On a layout without Latin letters, match the key by its position, as the browser's own shortcuts do.
  const isKey = key.toUpperCase() === wanted || (!/[\p{sc=Latin} -~]/u.test(key) && code === `Key${wanted}`);
  // Some layouts need Shift or AltGr to type a symbol at all. Windows reports AltGr as Ctrl with Alt.
  if (!isKey || (isLetter && (shiftKey || altKey))) return false;
  if (!withModifier) return !metaKey && (!ctrlKey || altKey) && (!altKey || ctrlKey || apple);
  // On Apple systems Ctrl with a letter edits text.
  return !altKey && metaKey !== ctrlKey && !(apple && ctrlKey);
}
