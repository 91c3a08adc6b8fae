import { readFileSync } from "node:fs";
import { raw } from "hotwire-live-search/helpers";

/** The first example in this language under a heading of the manual. */
export function exampleIn(file, heading, language = "html") {
  return raw(
    new RegExp(`# ${heading}\\n.*?\`\`\`${language}\\n(.*?)\`\`\``, "s").exec(readFileSync(file, "utf8"))[1],
  );
}
