const COMMAND = "a[href],button,input[type=submit],[role=option]";
const HEADING = "h1,h2,h3,h4,h5,h6";

export function commandsIn(list: HTMLElement): HTMLElement[] {
  return [...list.querySelectorAll<HTMLElement>(COMMAND)].filter(
    (command) => !list.contains(command.parentElement?.closest(COMMAND) ?? null),
  );
}

/** What goes when all of its commands have: the wrappers of a command, and the headings that it stands under. */
export function groupsOfCommand(command: HTMLElement, list: HTMLElement): HTMLElement[] {
  const groups: Element[] = [];
  let rank = 7;
  for (let at: Element = command; at !== list; at = at.parentElement as Element) {
    if (at !== command) groups.push(at);
    for (let before = at.previousElementSibling; before; before = before.previousElementSibling) {
      const own = before.matches(HEADING) ? Number(before.localName[1]) : rank;
      if (own < rank) groups.push(before);
      rank = Math.min(rank, own);
    }
  }
  if (list.previousElementSibling?.matches(HEADING)) groups.push(list.previousElementSibling);
  return groups as HTMLElement[];
}
