import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";

// Without key echo, a letter that is spoken is the caret's. Reading a whole page on load would talk over the test.
const CUSTOMIZATIONS = `import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.settings.enableKeyEcho = False
orca.settings.sayAllOnLoad = False
`;

const SPEECH = /SPEECH OUTPUT: '(.*?)' ?(?:\{|voice=|None|$)/gm;

/** The screen reader, and the keyboard of the user who listens to it. Keys have X names: Return, Down, ctrl. */
export class Orca {
  #desktop;
  #program;
  #log;
  /** How many phrases came before the last key, and how long the log was then. */
  #heard = 0;
  #logged = 0;

  constructor(desktop) {
    this.#desktop = desktop;
  }

  async start() {
    this.#desktop.write(".local/share/orca/orca-customizations.py", CUSTOMIZATIONS);
    this.#log = this.#desktop.write("orca.log", "");
    this.#program = this.#desktop.launch("orca", "--debug-file", this.#log);
    await this.#program.until(this.says("Screen reader on"));
  }

  // Orca heeds a gentler signal only when its next event comes.
  stop() {
    return this.#program?.stop("SIGKILL");
  }

  get log() {
    return readFileSync(this.#log, "utf8");
  }

  /** All that was said, in order. */
  get phrases() {
    return [...this.log.matchAll(SPEECH)].map(([, phrase]) => phrase.trim());
  }

  press(key) {
    return this.#send("key", key);
  }

  /** Lets go of the modifier last. Orca takes the release of a bare letter for a browse mode command. */
  pressWith(modifier, key) {
    return this.#send("keydown", modifier, "key", key, "keyup", modifier);
  }

  type(text) {
    return this.#send("type", text);
  }

  /** Waits for each of these, in any order, to be said after the last key. A string may be part of a phrase. */
  async says(...expected) {
    const matchers = expected.map((text) =>
      text instanceof RegExp ? expect.stringMatching(text) : expect.stringContaining(text),
    );
    await expect
      .poll(() => this.phrases.slice(this.#heard), { intervals: [100] })
      .toEqual(expect.arrayContaining(matchers));
  }

  /** Waits for Orca's own focus to come to the element of this name after the last key, whether it says so or not. */
  async reaches(name) {
    const move = new RegExp(`Changing locusOfFocus from .* to \\[[^|]+\\| ${name}\\]`);
    await expect
      .poll(() => move.test(this.log.slice(this.#logged)), {
        intervals: [100],
        message: `Orca reaches ${name}`,
      })
      .toBe(true);
  }

  /** Ask only after something later was said, as Orca may not have finished. */
  timesSaid(text) {
    return this.phrases.join("\n").split(text).length - 1;
  }

  #send(...input) {
    this.#heard = this.phrases.length;
    this.#logged = this.log.length;
    return this.#desktop.xdotool(...input);
  }
}
