import { intact } from "../../core/forms.js";
import { copyInPage } from "./regions.js";

const TOKEN = "form:not([method=get i],:not([method])) input[type=hidden][name]";

/**
 * Returns whether two answers are the same in the given parts of the page, apart from hidden tokens in forms that
 * write, such as a CSRF token. If so, the page gets the later answer's tokens. Anything outside those parts may differ.
 */
export function renewTokensIfSame(parts: Element[], earlier: Document, later: Document): boolean {
  const [before, after] = [earlier, later].map((page) =>
    parts.map((part) => withoutTokens(copyInPage(part, page))),
  );
  if (!before?.every(({ markup }, at) => markup === after?.[at]?.markup)) return false;

  parts.forEach((part, at) => {
    const renewed = new Map(
      before[at]?.tokens.map((token, index) => [token.join(), after?.[at]?.tokens[index]?.[2]]),
    );
    for (const input of intact(part).querySelectorAll<HTMLInputElement>(TOKEN))
      input.value = renewed.get(describe(input).join()) ?? input.value;
  });
  return true;
}

/** Whether a hidden input gets a new value with each render. */
export function isToken({ name }: HTMLInputElement): boolean {
  return /token|csrf|xsrf|nonce/i.test(name);
}

function withoutTokens(part: Element | null): { markup?: string; tokens: string[][] } {
  if (!part) return { tokens: [] };
  const copy = intact(intact(part).cloneNode(true) as Element);
  const inputs = [...copy.querySelectorAll<HTMLInputElement>(TOKEN)];
  const tokens = inputs.map(describe);
  for (const input of inputs) if (isToken(input)) input.value = "";
  return { markup: copy.outerHTML, tokens };
}

// A token is identified by its form's action too, because Rails makes a separate token for each action.
function describe({ form, name, value }: HTMLInputElement): string[] {
  return [(form && intact(form).getAttribute("action")) ?? "", name, value];
}
