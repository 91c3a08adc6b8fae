import { tidy } from "../../model/choice.js";

const LINE_BREAK = /[\r\n\t]+/;
const COMMA = /[,，、،]/;

export function isListOfTexts(text: string): boolean {
  return LINE_BREAK.test(text.trim()) || COMMA.test(text);
}

export function hasComma(text: string): boolean {
  return COMMA.test(text);
}

/** Splits typed text after its last comma, into the values that are complete and the one that is not. */
export function splitTyped(text: string): { parts: string[]; tail: string } {
  const parts = text.split(COMMA);
  const tail = (parts.pop() as string).trimStart();
  return { parts: parts.map(tidy).filter(Boolean), tail };
}

export function linesOf(text: string): string[] {
  return partsOf(text, LINE_BREAK);
}

export function valuesIn(line: string): string[] {
  return partsOf(line, COMMA);
}

function partsOf(text: string, separator: RegExp): string[] {
  return text.split(separator).map(tidy).filter(Boolean);
}
