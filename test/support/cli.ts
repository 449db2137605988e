import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { packagePath } from "../../src/files/package-path.js";

/** The built command; `npm test` builds it first. */
export const MAIN = packagePath("dist/cli/main.js");

/** Runs `naccs` to its end. `bytes` is its standard output, undecoded. */
export function naccs(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], { maxBuffer: 2 ** 28, ...options });
  return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
}

/** Starts `naccs serve` and waits until it is ready. It is killed when the test ends. */
export async function startServer(args, options = {}) {
  const child = spawn(process.execPath, [MAIN, "serve", ...args], options);
  const exited = new Promise((resolve) => child.on("close", resolve));
  onTestFinished(() => stop("SIGKILL"));
  let log = "";
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (chunk) => {
      log += chunk;
      if (/\bready\b/.test(log)) resolve(undefined);
    });
    exited.then(() => reject(new Error(`naccs serve ended before it was ready:\n${log}`)));
  });

  function stop(signal = "SIGTERM") {
    child.kill(signal);
    return exited;
  }
  return { child, exited, stop, log: () => log };
}

/** An empty folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "naccs-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}
