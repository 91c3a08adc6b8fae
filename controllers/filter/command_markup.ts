const COMMAND = "a[href],button,input[type=submit],[role=option]";
const HEADING = "h1,h2,h3,h4,h5,h6";
/** The level of an element that is not a heading, which ranks below all headings. */
export const NO_HEADING = 7;

export function commandsIn(list: HTMLElement): HTMLElement[] {
  return [...list.querySelectorAll<HTMLElement>(COMMAND)].filter(
    (command) => !list.contains(command.parentElement?.closest(COMMAND) ?? null),
  );
}

/** The wrappers of a command and the headings above it. Each is hidden when all of its commands are hidden. */
export function groupsOfCommand(command: HTMLElement, list: HTMLElement): HTMLElement[] {
  const groups: Element[] = [];
  let level = NO_HEADING;
  for (let at: Element = command; at !== list; at = at.parentElement as Element) {
    if (at !== command) groups.push(at);
    for (let before = at.previousElementSibling; before; before = before.previousElementSibling) {
      const own = headingLevel(before);
      if (own < level) groups.push(before);
      level = Math.min(level, own);
    }
  }
  const heading = headingBefore(list);
  if (heading) groups.push(heading);
  return groups as HTMLElement[];
}

/** The words of the headings among these groups, and the names of the wrappers. */
export function groupNameOf(groups: HTMLElement[]): string {
  const names = groups.map((group) =>
    group.matches(HEADING) ? group.textContent : group.getAttribute("aria-label"),
  );
  return names.filter(Boolean).join(" ");
}

export function headingBefore(list: HTMLElement): Element | undefined {
  const before = list.previousElementSibling;
  return before?.matches(HEADING) ? before : undefined;
}

export function headingLevel(element: Element): number {
  return element.matches(HEADING) ? Number(element.localName[1]) : NO_HEADING;
}

export function isCommandOrHoldsOne(element: Element): boolean {
  return element.matches(COMMAND) || !!element.querySelector(COMMAND);
}
