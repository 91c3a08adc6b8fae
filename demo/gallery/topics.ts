import { readdirSync, readFileSync } from "node:fs";
import { GROUPS, type Preview, type Sample } from "./preview.js";

export interface Topic extends Preview {
  path: string;
  samples: (Sample & { source: string })[];
}

const FOLDER = new URL("previews/", import.meta.url);
// From `render: () =>` to the brace that closes its sample, which the formatter puts two spaces further out.
const RENDER = /^( +) {2}render: \(\) =>\s(.*?),\n\1\}/gms;

const files = readdirSync(FOLDER).filter((name) => name.endsWith(".ts"));

/** Every preview, found by its file. */
export const TOPICS: Topic[] = (await Promise.all(files.map(load))).sort(
  (a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || a.order - b.order,
);

export function readSource(path: string): string {
  return readFileSync(new URL(path, import.meta.url), "utf8")
    .replaceAll("\r\n", "\n")
    .trimEnd();
}

async function load(file: string): Promise<Topic> {
  const preview: Preview = (await import(new URL(file, FOLDER).href)).default;
  const sources = [...readSource(`previews/${file}`).matchAll(RENDER)].map(([, , code = ""]) => dedent(code));
  if (sources.length !== preview.samples.length) {
    throw new Error(
      `${file}: write each sample with "render: () =>" as its last property, and run the formatter.`,
    );
  }
  const samples = preview.samples.map((sample, index) => ({ ...sample, source: String(sources[index]) }));
  return { ...preview, samples, path: `/gallery/${file.replace(".ts", "").replaceAll("_", "-")}` };
}

/** Removes the indentation of the last line from every line. */
export function dedent(code: string): string {
  const indent = /^ */.exec(code.split("\n").at(-1) ?? "")?.[0];
  return code.replace(new RegExp(`^${indent}`, "gm"), "");
}
