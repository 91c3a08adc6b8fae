import { randomUUID } from "node:crypto";

export const field = (page) => page.getByRole("searchbox", { name: "Filter people" });
export const names = (page) => page.locator("#people tbody td:first-child");

// Tests share a server, so each finds its own people by a family name of its own.
export const newFamily = () => `Zz${randomUUID().slice(0, 8)}`;

export function create(request, baseURL, name, fields) {
  const form = { name, email: `${name.replace(" ", ".")}@example.org`, team: "Sales", ...fields };
  return request.post("/people", { form, headers: { Origin: baseURL }, maxRedirects: 0 });
}
