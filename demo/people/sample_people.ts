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

const SKILLS = ["Accessibility", "Copywriting", "CSS", "Negotiation", "Rails", "Research", "SQL"];

/** Sixty invented people: each given name with each family name. The first four lead a team each. */
export const SAMPLE_PEOPLE: PersonFields[] = GIVEN.flatMap((given, row) =>
  FAMILY.map((family, column) => {
    const name = `${given} ${family}`;
    const team = (row + column) % TEAMS.length;
    const isLead = row === 0 && column < TEAMS.length;
    return {
      name,
      email: `${searchWords(name).join(".")}@example.com`,
      team: String(TEAMS[team]),
      manager: isLead ? "" : String(team + 1),
      skills: SKILLS.filter((_, at) => (row + column + at) % 3 === 0),
    };
  }),
);
