import { searchWords } from "../lib/text.js";
import { type PersonFields, TEAMS } from "./person.js";

const GIVEN = [
  "Ada",
  "Björn",
  "Chidi",
  "Dana",
  "Émile",
  "Farah",
  "Goran",
  "Hana",
  "Inés",
  "Jun",
  "Kofi",
  "Lena",
];
const FAMILY = ["Ashgrove", "Brightwater", "O'Dunmore", "Fernhollow", "Marlstone"];

/** Sixty invented people: each given name with each family name. */
export const SAMPLE_PEOPLE: PersonFields[] = GIVEN.flatMap((given, row) =>
  FAMILY.map((family, column) => {
    const name = `${given} ${family}`;
    return {
      name,
      email: `${searchWords(name).join(".")}@example.com`,
      team: String(TEAMS[(row + column) % TEAMS.length]),
    };
  }),
);
