const adopted = new Set<string>();

/** Adds a rule that must hold on a page without the kit's stylesheet, and under any Content-Security-Policy. */
export function adoptStyle(rule: string): void {
  if (adopted.has(rule)) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rule);
  document.adoptedStyleSheets.push(sheet);
  adopted.add(rule);
}
