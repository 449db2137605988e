import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { stepsOf } from "./pages.js";

/** These are for a checkout, where `.ci/run` and the demo's own test run them. */
const IN_A_CHECKOUT = ["npm ci", "npm run demo"];
const INBOX = "spool/inbox";
const PATIENCE_MS = 60_000;

/** Does what a page says, in a folder of its own, with the installed command. */
export class Reader {
  readonly #main: string;
  readonly #folder: string;
  #server: ChildProcess | undefined;

  constructor(main: string, folder: string) {
    this.#main = main;
    this.#folder = folder;
  }

  /** Throws if a command fails, or is one that it cannot try. */
  async follow(page: string): Promise<void> {
    try {
      for (const step of stepsOf(page)) {
        if ("file" in step) writeFileSync(join(this.#folder, step.file), step.text);
        else if (step.words.some((word) => word.startsWith(INBOX))) await this.#send(step.words);
        else await this.#run(step.words);
      }
    } finally {
      await this.#stopServer();
    }
  }

  naccs(...words: string[]): string {
    return execFileSync(process.execPath, [this.#main, ...words], {
      cwd: this.#folder,
      encoding: "utf8",
      stdio: "pipe",
    });
  }

  async #run(words: readonly string[]): Promise<void> {
    const [program, first = "", ...rest] = words;
    const line = words.join(" ");
    if (IN_A_CHECKOUT.includes(line)) return;
    if (program === "cp") copyFileSync(join(this.#folder, first), join(this.#folder, ...rest, basename(first)));
    else if (!line.startsWith("npx naccs ")) throw new Error(`There is no way to try \`${line}\`.`);
    else if (rest[0] === "serve" && !rest.includes("--once")) await this.#startServer(rest);
    else this.naccs(...rest);
  }

  /** The next command may read the answer, and a file reaches `processed` after its outputs. */
  async #send(words: readonly string[]): Promise<void> {
    const answered = (): number => readdirSync(join(this.#folder, "spool/processed")).length;
    const before = answered();
    await this.#run(words);
    await until(() => answered() > before, `\`${words.join(" ")}\` got no answer.`);
  }

  /** It takes the place of the page's last one, on ports that are free. */
  async #startServer(words: readonly string[]): Promise<void> {
    await this.#stopServer();
    const call = words.map((word, index) => (words[index - 1]?.endsWith("-port") ? "0" : word));
    const server = spawn(process.execPath, [this.#main, ...call], { cwd: this.#folder });
    this.#server = server;
    let log = "";
    server.stderr.on("data", (chunk) => {
      log += chunk;
    });
    const isReady = (): boolean => /\bready\b/.test(log);
    await until(() => isReady() || server.exitCode !== null, `\`naccs ${words.join(" ")}\` did not start.`);
    if (!isReady()) throw new Error(log);
  }

  async #stopServer(): Promise<void> {
    if (this.#server?.kill()) await once(this.#server, "close");
    this.#server = undefined;
  }
}

async function until(holds: () => boolean, failure: string): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!holds()) {
    if (Date.now() > deadline) throw new Error(failure);
    await sleep(20);
  }
}
