import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { Log } from "../../../src/transports/log.js";
import { Spool } from "../../../src/transports/spool/spool.js";
import { lockFolders } from "../../../src/transports/spool/tree.js";
import { scratchFolder } from "../../support/cli.js";
import { readOutput } from "../../support/reply.js";
import { layouts, message, TestCentre } from "../../support/test-centre.js";

const SUCCESS = "00000-0000-0000";

export const echo = (text) => message("1ABRK", "TCC", { text1: text });

/** Refused with E9001 if it takes effect a second time. */
export const newVessel = (vessel, vesselName = "NEW MARU") =>
  message("1ACAR", "VBX", { vessel, vesselName, vesselNationality: "JP", carrier: "DEMO" });

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });

/** A notice in short: what it echoes if it is a success, and otherwise its result code. */
export function gist(bytes) {
  const { lines } = readOutput(layouts, bytes);
  return lines[0].startsWith(SUCCESS) ? lines[1].trim() : lines[0].slice(0, 5);
}

/** A spool's folders, as a client sees them. */
export class Client {
  readonly root = scratchFolder();

  constructor() {
    lockFolders(this.root).unlock();
  }

  path(...parts) {
    return join(this.root, ...parts);
  }

  drop(name, ...contents) {
    writeFileSync(this.path("inbox", name), Buffer.concat(contents.map((content) => Buffer.from(content))));
  }

  list(...parts) {
    return readdirSync(this.path(...parts)).sort();
  }

  read(...parts) {
    return readFileSync(this.path(...parts));
  }

  answers(user = "1ABRK") {
    if (!this.list("outbox").includes(user)) return [];
    return this.list("outbox", user).map((name) => gist(this.read("outbox", user, name)));
  }
}

/** A client, with a spool that runs in this process. */
export class TestSpool extends Client {
  readonly lines = [];
  testCentre;

  constructor(centreParts = {}) {
    super();
    this.testCentre = new TestCentre(centreParts);
  }

  #open(options) {
    const { folders, unlock } = lockFolders(this.root);
    const log = new Log((lines) => this.lines.push(...lines.split("\n")));
    const { centre } = this.testCentre;
    return { spool: new Spool({ folders, centre, log, encoding: "EUC-JP", settleMs: 50, ...options }), unlock };
  }

  drain(options = {}) {
    const { spool, unlock } = this.#open(options);
    return spool.drain(new AbortController().signal).finally(unlock);
  }

  /** Serves until the test ends, or until what it returns is called. */
  watch(options = {}) {
    const { spool, unlock } = this.#open(options);
    const controller = new AbortController();
    const stopped = spool.watch(controller.signal).finally(unlock);
    const stop = () => {
      controller.abort();
      return stopped;
    };
    onTestFinished(stop);
    return stop;
  }
}
