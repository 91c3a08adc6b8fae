import { spawn } from "node:child_process";

/** Starts a server, and resolves when it has printed its address. */
export function startServer(command, args, options = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, PORT: "0", ...options.env } });
  let output = "";
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        output += text;
        const origin = /http:\/\/(127\.0\.0\.1|localhost):\d+(?=\s)/.exec(output)?.[0];
        if (origin) resolve({ origin, stop: () => child.kill() });
      });
    }
    child.on("error", reject);
    child.on("exit", () => reject(new Error(`${command} stopped:\n${output}`)));
  });
}

export function startDemo() {
  return startServer(process.execPath, ["--import", "tsx", "demo/server.ts"]);
}
