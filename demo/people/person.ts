export const TEAMS = ["Design", "Engineering", "Sales", "Support"];
export const MOST_SKILLS = 5;

export interface PersonFields {
  name: string;
  email: string;
  team: string;
  /** The manager's id, or "". */
  manager: string;
  /** Stored by name. */
  skills?: string[];
}

export type Person = PersonFields & { id: number };
export type ListedPerson = Person & { managerName: string };
export type Errors = Partial<Record<keyof PersonFields, string>>;

export const BLANK: PersonFields = { name: "", email: "", team: "", manager: "" };

export function fieldsFrom(form: Record<string, unknown>): PersonFields {
  const text = (value: unknown): string =>
    typeof value === "string"
      ? value
          .replace(/[\s\p{Cc}]+/gu, " ")
          .trim()
          .normalize()
      : "";
  return {
    name: text(form.name),
    email: text(form.email),
    team: text(form.team),
    manager: text(form.manager),
    skills: [...new Set([form["skills[]"]].flat().map(text).filter(Boolean))],
  };
}
