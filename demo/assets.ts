import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { Hono } from "hono";
import { etag } from "hono/etag";
import { getMimeType } from "hono/utils/mime";

const ENTRIES = ["client/application.ts", "style/application.css", "style/icon.svg"];

const { outputFiles } = await build({
  entryPoints: ENTRIES.map((path) => fileURLToPath(new URL(path, import.meta.url))),
  entryNames: "[name]",
  loader: { ".svg": "copy" },
  bundle: true,
  format: "esm",
  minify: true,
  outdir: "assets",
  write: false,
});

/** The browser's files, bundled at start and served from memory. */
export const assets = new Hono();

for (const { path, text } of outputFiles) {
  const headers = { "Content-Type": getMimeType(path) ?? "text/plain", "Cache-Control": "no-cache" };
  assets.get(`/assets/${basename(path)}`, etag(), (c) => c.body(text, 200, headers));
}
