export const TEAMS = ["Design", "Engineering", "Sales", "Support"];

export interface PersonFields {
  name: string;
  email: string;
  team: string;
}

export type Person = PersonFields & { id: number };
export type Errors = Partial<PersonFields>;

export const BLANK: PersonFields = { name: "", email: "", team: "" };

export function fieldsFrom(form: Record<string, unknown>): PersonFields {
  const text = (value: unknown): string =>
    typeof value === "string"
      ? value
          .replace(/[\s\p{Cc}]+/gu, " ")
          .trim()
          .normalize()
      : "";
  return { name: text(form.name), email: text(form.email), team: text(form.team) };
}

export function validate({ name, email, team }: PersonFields, isEmailTaken: boolean): Errors | undefined {
  const errors: Errors = {};
  if (!name) errors.name = "Enter a name.";
  else if ([...name].length > 80) errors.name = "Use at most 80 characters.";

  if (email.length > 254 || !/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email))
    errors.email = "Enter an address such as name@example.com.";
  else if (isEmailTaken) errors.email = "Someone else has this address.";

  if (!TEAMS.includes(team)) errors.team = "Choose a team.";
  return Object.keys(errors).length > 0 ? errors : undefined;
}
