import { spawnSync } from "node:child_process";

export function hasRails() {
  const names = ["rails", "active_record", "action_controller", "action_view", "sqlite3", "kaminari", "puma"];
  const libraries = names.map((name) => `-r${name}`);
  return spawnSync("ruby", [...libraries, "-e", "exit"]).status === 0;
}
