import { readFileSync } from "node:fs";
import { raw } from "hotwire-live-search/helpers";

/** The first HTML example under a heading of the manual. */
export function exampleIn(file, heading) {
  return raw(
    new RegExp(`# ${heading}\\n.*?\`\`\`html\\n(.*?)\`\`\``, "s").exec(readFileSync(file, "utf8"))[1],
  );
}
