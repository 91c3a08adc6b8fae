import { spawnSync } from "node:child_process";

/** The Python that has Django. Debian's own comes first, as its package is not seen by any other. */
export function findPython() {
  return ["/usr/bin/python3", "python3"].find(
    (python) => spawnSync(python, ["-c", "import django"]).status === 0,
  );
}

export function hasDjango() {
  return findPython() !== undefined;
}
