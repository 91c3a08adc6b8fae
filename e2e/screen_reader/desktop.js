import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";

const SILENT_AUDIO = {
  ".config/speech-dispatcher/speechd.conf":
    'AudioOutputMethod "libao"\nAddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"\n',
  ".libao": "default_driver=null\n",
};

/** A screen, a message bus, a voice and a home folder of its own, so that the tests touch nobody's real ones. */
export class Desktop {
  home = mkdtempSync(join(tmpdir(), "screen-reader-"));
  env = {
    PATH: process.env.PATH,
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: "C.UTF-8",
    GSETTINGS_BACKEND: "memory",
    ACCESSIBILITY_ENABLED: "1",
    GNOME_ACCESSIBILITY: "1",
  };
  #programs = [];

  async start() {
    for (const [path, text] of Object.entries(SILENT_AUDIO)) this.write(path, text);
    const screen = this.launch("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1280x900x24");
    this.env.DISPLAY = `:${await screen.firstLine()}`;
    const bus = this.launch("dbus-daemon", "--session", "--nofork", "--print-address");
    this.env.DBUS_SESSION_BUS_ADDRESS = await bus.firstLine();
    this.launch("speech-dispatcher", "--run-single", "--timeout", "0");
    await this.launch("openbox", "--startup", "echo ready").firstLine();
  }

  async stop() {
    for (const program of this.#programs.toReversed()) await program.stop();
    rmSync(this.home, { recursive: true, force: true });
  }

  write(path, text) {
    const file = join(this.home, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    return file;
  }

  launch(command, ...args) {
    const program = new Program(command, args, this.env);
    this.#programs.push(program);
    return program;
  }

  /** Keys that come from the X server. A screen reader never sees those that Playwright makes. */
  xdotool(...args) {
    return promisify(execFile)("xdotool", args, { env: this.env });
  }
}

class Program {
  #child;
  #ended;
  #output = "";

  constructor(command, args, env) {
    this.#child = spawn(command, args, { env, stdio: ["ignore", "pipe", "pipe"] });
    this.#ended = once(this.#child, "exit");
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream.on("data", (text) => {
        this.#output += text;
      });
    }
  }

  /** Settles as `ready` does, unless the program ends first. */
  async until(ready) {
    const failed = this.#ended.then(() => {
      throw new Error(`${this.#child.spawnfile} stopped:\n${this.#output}`);
    });
    return Promise.race([ready, failed]);
  }

  async firstLine() {
    const [line] = await this.until(once(createInterface(this.#child.stdout), "line"));
    return line;
  }

  async stop(signal = "SIGTERM") {
    this.#child.kill(signal);
    await this.#ended;
  }
}
