import { Hono } from "hono";
import { html } from "hotwire-live-search/helpers";
import { SAMPLE_PEOPLE } from "../../people/sample_people.js";

const COLOURS = ["#2f5bd8", "#0b7a6b", "#b4481b", "#7a3fc4", "#b3266e", "#4d7a12", "#0e6f9e"];

/** A person's initials on a coloured disc. */
export const avatars = new Hono().get("/avatars/:id", (c) => {
  const index = Number(c.req.param("id")) - 1;
  const person = SAMPLE_PEOPLE[index];
  if (!person) return c.notFound();
  const initials = person.name.split(" ").map((word) => word[0]);
  const picture = html`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">
    <circle cx="20" cy="20" r="20" fill="${COLOURS[index % COLOURS.length]}"/>
    <text x="20" y="25.5" fill="#fff" font-family="system-ui, sans-serif" font-size="15" font-weight="600" text-anchor="middle">${initials}</text>
  </svg>`;
  return c.body(String(picture), 200, { "Content-Type": "image/svg+xml", "Cache-Control": "max-age=3600" });
});
