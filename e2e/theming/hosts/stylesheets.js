import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import forms from "@tailwindcss/forms";
import { compile } from "tailwindcss";
import { findPython } from "../../apps/django/find.js";

// The stylesheets that apps have. Each is a function of the page's markup, which Tailwind reads its classes from.

const read = (path) => readFileSync(`node_modules/${path}`, "utf8");

async function tailwindWith(module, rest, markup) {
  const compiler = await compile(`${read("tailwindcss/index.css")} @plugin "plugin" ${rest}`, {
    loadModule: () => ({ module, base: "." }),
  });
  return compiler.build([...new Set(String(markup).split(/[\s"]+/))]);
}

export const bootstrap = () => read("bootstrap/dist/css/bootstrap.min.css");
export const pico = () => read("@picocss/pico/css/pico.min.css");
export const bulma = () => read("bulma/css/bulma.min.css");
export const tailwind = (markup, more = "") => tailwindWith(forms, `; ${more}`, markup);

export async function daisy(markup) {
  const { default: module } = await import("daisyui");
  return tailwindWith(module, "{ themes: light --default, dracula; logs: false; }", markup);
}

/** Undefined where Django is not installed. */
export function djangoAdmin() {
  const python = findPython();
  if (!python) return undefined;
  const folder = execFileSync(python, ["-c", "import django; print(django.__path__[0], end='')"]);
  return ["base", "forms", "responsive"]
    .map((name) => readFileSync(`${folder}/contrib/admin/static/admin/css/${name}.css`, "utf8"))
    .join("")
    .replace(/@import.*/g, "");
}
