import { Hono } from "hono";
import { searchResults } from "hotwire-live-search/helpers";
import { resultList } from "../../components/result_group.js";
import { matches } from "../../lib/text.js";
import { answer } from "./answer.js";

const CODES = "AE BH BR CA DE DZ EG ES FR IN IQ IT JO JP KW LB LY MA MX NO OM QA SA SD SE SY TN TR YE".split(
  " ",
);
const names = new Intl.DisplayNames("ar", { type: "region" });
const COUNTRIES = CODES.map((code) => ({
  href: "/gallery/translation",
  title: String(names.of(code)),
  detail: code,
}));

/** Country names in Arabic, found by name or by code. */
export const countries = new Hono().get("/countries", (c) => {
  const found = COUNTRIES.filter(({ title, detail }) =>
    matches(`${title} ${detail}`, c.req.query("q") ?? ""),
  );
  return answer(
    c,
    searchResults(
      { id: "countries", count: found.length },
      found.length > 0 && resultList(found.slice(0, 4)),
    ),
  );
});
