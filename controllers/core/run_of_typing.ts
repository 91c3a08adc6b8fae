/** Whether a search from this source is part of continuous typing, which includes composing and pasting. */
export function belongsToRun(source: string): boolean {
  return ["input", "composition", "paste"].includes(source);
}
