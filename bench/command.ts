import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../src/files/package-path.js";
import { scratchFolder, serials } from "./measure.js";
import { CLOCK, filing } from "./samples.js";

export const NACCS = packagePath("dist/cli/main.js");

/** Settings such as NODE_EXTRA_CA_CERTS slow every Node process, which would flatter a ratio. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")));

/** Runs Node to its end, and gives its standard output. */
export function runNode(...call: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, call, { env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`node ${call.join(" ")} ended with ${status}:\n${stderr.slice(-2000)}`);
  return stdout;
}

export const serving = (spool: string): string[] => [NACCS, "serve", "--spool", spool, "--clock", CLOCK];

/** A server that is ready for files. */
export function startServer(spool: string): Promise<ChildProcess> {
  const server = spawn(process.execPath, serving(spool), { env, stdio: ["ignore", "ignore", "pipe"] });
  return new Promise((resolve, reject) => {
    let log = "";
    server.stderr.on("data", (chunk) => {
      if (log.includes("ready")) return;
      log += chunk;
      if (log.includes("ready")) resolve(server);
    });
    server.on("exit", () => reject(new Error(`The server did not start:\n${log}`)));
  });
}

/** A new spool whose inbox holds so many advance filings, a file for each. */
export function spoolOfFilings(files: number): string {
  const spool = scratchFolder();
  mkdirSync(join(spool, "inbox"));
  for (const serial of serials(files)) writeFileSync(join(spool, "inbox", `${1e6 + serial}.txt`), filing(serial));
  return spool;
}
