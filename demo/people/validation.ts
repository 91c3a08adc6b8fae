import { type Errors, MOST_SKILLS, type PersonFields, TEAMS } from "./person.js";
import { findPerson, isEmailTaken } from "./store.js";

/** `id` is that of the person who is being edited. */
export function validate(
  { name, email, team, manager, skills = [] }: PersonFields,
  id?: number,
): Errors | undefined {
  const errors = Object.entries({
    name: nameError(name),
    email: emailError(email, id),
    team: !TEAMS.includes(team) && "Choose a team.",
    manager: manager && managerError(manager, id),
    skills: skillsError(skills),
  }).filter(([, error]) => error);
  return errors.length > 0 ? Object.fromEntries(errors) : undefined;
}

function nameError(name: string): string | undefined {
  if (!name) return "Enter a name.";
  if ([...name].length > 80) return "Use at most 80 characters.";
}

function emailError(email: string, id?: number): string | undefined {
  if (email.length > 254 || !/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email))
    return "Enter an address such as name@example.com.";
  if (isEmailTaken(email, id)) return "Someone else has this address.";
}

function skillsError(skills: string[]): string | undefined {
  if (skills.length > MOST_SKILLS) return `Choose at most ${MOST_SKILLS} skills.`;
  if (skills.some((skill) => [...skill].length > 40)) return "Use at most 40 characters for a skill.";
}

function managerError(managerId: string, id?: number): string | undefined {
  const manager = findPerson(managerId);
  if (!manager) return "Someone has deleted that manager. Choose another, or none.";
  if (manager.id === id) return "Nobody can be their own manager.";
  for (let above = findPerson(manager.manager); above; above = findPerson(above.manager))
    if (above.id === id) return `${manager.name} reports to this person.`;
}
