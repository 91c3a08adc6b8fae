export function toQuery(text: string): string {
  return text.trim().normalize();
}

/** Converts to upper case first, so that ß matches ss and the two Greek sigmas match each other. */
export function foldCase(text: string): string {
  return text.toUpperCase().toLowerCase();
}
