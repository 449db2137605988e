#!/usr/bin/env node
// Runs program.ts, which the build has bundled. Compiling it takes longer than most commands do, so each command keeps
// V8's compiled code beside the bundle, as Python does with .pyc files. Node 20 has no compile cache of its own.
import { existsSync, readFileSync, renameSync, unlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

const command = /^[a-z]+$/.exec(process.argv[2] ?? "")?.[0] ?? "help";
const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const ownBundle = beside(`program-${command}.js`);
const bundle = existsSync(ownBundle) ? ownBundle : beside("program.js");
const cache = beside(`${command}.cache`);

const script = new Script(readFileSync(bundle, "latin1"), { filename: bundle, cachedData: readCache() });
// V8 rejects what another version of it has compiled.
if (script.cachedDataRejected !== false) process.on("exit", (status) => status === 0 && writeCache());
script.runInThisContext()(createRequire(bundle), import.meta.url);

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cache);
  } catch {
    return undefined;
  }
}

/** Where the package cannot be written, commands are only slower. */
function writeCache(): void {
  const unfinished = `${cache}.${process.pid}`;
  try {
    writeFileSync(unfinished, script.createCachedData());
    renameSync(unfinished, cache);
  } catch {
    if (existsSync(unfinished)) unlinkSync(unfinished);
  }
}
