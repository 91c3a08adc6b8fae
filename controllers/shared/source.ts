/** Whether a search from this source belongs to a run of typing. */
export function isTyping(source: string): boolean {
  return ["input", "composition", "paste"].includes(source);
}
