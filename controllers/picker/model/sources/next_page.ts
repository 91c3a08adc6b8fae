import { dig } from "./json_answer.js";

// Symfony UX, Django REST framework, Laravel, and JSON:API with its two ways of writing a link.
const NEXT_PATHS = ["next_page", "next", "next_page_url", "links.next.href", "links.next"];
const NEXT_IN_HEADER = /<([^>]*)>[^<]*?;\s*rel\s*=\s*(?:"(?:[^"]*\s)?)?next(?![\w-])/i;

/** The URL of the page after this answer. `warn` is told why a link to it is not followed. */
export function nextUrlOf(
  json: unknown,
  linkHeader: string | null,
  asked: URL,
  warn: (advice: string) => void,
): string | undefined {
  const links = [
    ...NEXT_PATHS.map((path) => dig(json, path)),
    NEXT_IN_HEADER.exec(linkHeader ?? "")?.[1],
  ].filter(Boolean);
  // A page number or a cursor is no link, because nothing says which parameter it goes in.
  const link = links.find(
    (link) => typeof link === "string" && /[/?]/.test(link) && URL.canParse(link, asked),
  );
  const next = new URL((link as string) ?? "", asked);

  // A link to another origin is not followed, because the request may carry the app's headers.
  if (link && next.origin === asked.origin) return next.href;
  if (!link && dig(json, "pagination.more")) {
    next.searchParams.set("page", String((Number(asked.searchParams.get("page")) || 1) + 1));
    return next.href;
  }
  if (link) warn(`the next page is not loaded, because it is on ${next.origin} and not on ${asked.origin}`);
  else if (links.length)
    warn(
      `the next page is not loaded, because the answer gives a ${typeof links[0]} for it that is not a URL`,
    );
}
