// Installs the packed package for other Nodes, with no compiler at hand, and tries it on each.
// npm run test:platforms -- [--short] [--here]
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, mkdirSync, mkdtempSync, openSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { packagePath } from "../src/files/package-path.js";
import { removeTree } from "../src/files/trees.js";
import { linuxNode, type Runtime, thisNode, windowsNode } from "./platforms/runtimes.js";

const { values: options } = parseArgs({ options: { short: { type: "boolean" }, here: { type: "boolean" } } });
const KILLS = options.short ? 3 : 30;
/** As deep in the package as src/files is, from where `packagePath` finds its root. */
const TRIALS = join("node_modules", "naccs-sim", "dist", "trials");
const TIME_LIMIT_MS = 600_000;

const npmCli = process.env.npm_execpath ?? "";
if (!npmCli) throw new Error("Run this as `npm run test:platforms`.");
const scratch = mkdtempSync(join(tmpdir(), "naccs-platforms-"));
process.on("exit", () => removeTree(scratch));

execFileSync(process.execPath, [npmCli, "pack", "--ignore-scripts", packagePath("")], { cwd: scratch, stdio: "pipe" });
const tarball = join(scratch, readdirSync(scratch).find((name) => name.endsWith(".tgz")) ?? "");
const projects = new Map<string, string>();

/** A user's project with the package in it. From Node 22 on, the PATH holds Node alone, so nothing can be compiled. */
function install(node: string): string {
  const cwd = mkdtempSync(join(scratch, "project-"));
  writeFileSync(join(cwd, "package.json"), '{ "allowScripts": { "better-sqlite3": true } }');
  const mayCompile = node === process.execPath && process.versions.node.startsWith("20.");
  const env = mayCompile ? process.env : { ...process.env, PATH: dirname(node) };
  execFileSync(node, [npmCli, "install", "--prefer-offline", "--no-audit", tarball], { cwd, env, stdio: "pipe" });
  buildSync({
    entryPoints: { trial: packagePath("scripts/platforms/trial.ts"), soak: packagePath("bench/soak.ts") },
    outdir: join(cwd, TRIALS),
    bundle: true,
    platform: "node",
    format: "esm",
    external: Object.keys(JSON.parse(readFileSync(packagePath("package.json"), "utf8")).dependencies),
  });
  projects.set(node, cwd);
  return cwd;
}

/** Output goes through a file, as Node for Windows cannot write to a pipe of Linux. */
function passes({ command: [program, ...prefix], env }: Runtime, cwd: string, call: readonly string[]): boolean {
  const log = join(scratch, "log.txt");
  const output = openSync(log, "w");
  const { status } = spawnSync(program, [...prefix, ...call], {
    cwd,
    env: { ...process.env, ...env, NACCS_LANG: "en" },
    stdio: ["ignore", output, output],
    timeout: TIME_LIMIT_MS,
  });
  closeSync(output);
  console.log(
    readFileSync(log, "utf8")
      .replace(/^ℹ .*\n/gm, "")
      .trimEnd(),
  );
  return status === 0;
}

function tryOn(runtime: Runtime, index: number): boolean {
  console.log(`\n${runtime.name}`);
  const cwd = join(projects.get(runtime.installer) ?? install(runtime.installer), `work-${index}`);
  mkdirSync(cwd);
  const calls = [
    ["--test-reporter=spec", join("..", TRIALS, "trial.js"), ...(options.short ? ["--short"] : [])],
    [join("..", TRIALS, "soak.js"), String(KILLS)],
  ];
  return calls.map((call) => passes(runtime, cwd, call)).every(Boolean);
}

const runtimes = options.here ? [thisNode()] : [windowsNode(), ...(options.short ? [24] : [22, 24]).map(linuxNode)];
const failed = runtimes.filter((runtime, index) => !tryOn(runtime, index)).map(({ name }) => name);
console.log(failed.length > 0 ? `\nFAILED on ${failed.join("; ")}` : "\nThe package works on each.");
process.exitCode = failed.length > 0 ? 1 : 0;
