import type { Choice } from "../choice.js";

/** What one answer of a server holds. */
export interface Page {
  choices: Choice[];
  nextUrl?: string;
}

/** Thrown for a response that cannot be read as options. Its message, if any, tells the developer what to change. */
export class UnreadableAnswer extends Error {}
