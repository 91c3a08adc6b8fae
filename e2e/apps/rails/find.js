import { spawnSync } from "node:child_process";

export function hasRails() {
  const libraries = ["rails", "action_controller", "action_view", "puma"].map((name) => `-r${name}`);
  return spawnSync("ruby", [...libraries, "-e", "exit"]).status === 0;
}
