export function toQuery(text: string): string {
  return text.trim().normalize();
}

/** Through upper case, so that ß meets ss and the two Greek sigmas meet each other. */
export function foldCase(text: string): string {
  return text.toUpperCase().toLowerCase();
}
