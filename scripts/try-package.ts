// Installs the package outside the checkout and uses it as a newcomer would: the packed form, or with --git, from git.

import { match } from "node:assert";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { packagePath } from "../src/files/package-path.js";
import { removeTree } from "../src/files/trees.js";

const USER_CODE = `import { createCentre, type Reply } from "naccs-sim";
const reply: Reply = createCentre().send({ header: { procedure: "TCC", user: "1ACAR" }, items: { text1: "HELLO" } });
console.log(reply.outputs[0]?.code);
// @ts-expect-error The types know each procedure's items.
export const misspelt = () => createCentre().send({ header: { procedure: "TCC", user: "1ACAR" }, items: { txt: "" } });
`;

const project = mkdtempSync(join(tmpdir(), "naccs user "));
process.on("exit", () => removeTree(project));

const npmCli = process.env.npm_execpath;
if (!npmCli) throw new Error("Run this as `npm run test:package`.");
const node = (...call: string[]): string =>
  execFileSync(process.execPath, call, { cwd: project, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
const npm = (...call: string[]): string => node(npmCli, ...call);
const naccs = (...call: string[]): string => npm("exec", "--no", "--", "naccs", ...call);

writeFileSync(join(project, "package.json"), '{ "type": "module" }');
if (process.argv.includes("--git")) {
  npm("install", `git+${pathToFileURL(packagePath(""))}`, "@types/node@20");
} else {
  npm("pack", packagePath(""));
  const [packed] = readdirSync(project).filter((name) => name.endsWith(".tgz"));
  // Compiling SQLite a second time would take minutes, so the checkout's build of it stands in.
  npm("install", "--ignore-scripts", "--prefer-offline", `./${packed}`, "@types/node@20");
  const binding = "node_modules/better-sqlite3/build/Release/better_sqlite3.node";
  mkdirSync(dirname(join(project, binding)), { recursive: true });
  copyFileSync(packagePath(binding), join(project, binding));
}

naccs("init");
naccs("serve", "--once", "--registry", "registry.yaml");
match(readdirSync(join(project, "spool", "outbox", "1ACAR")).join(" "), /SAS0850/);
naccs("replay", "scenarios", "--check", "--registry", "registry.yaml");
// The listeners load packages that no other command does.
naccs("serve", "--once", "--http-port", "0", "--smtp-port", "0", "--pop3-port", "0");

writeFileSync(join(project, "use.ts"), USER_CODE);
node(packagePath("node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "--types", "node", "use.ts");
match(node("use.js"), /^\*CTCC$/m);
console.log("The installed package answers the sample, and its library compiles and runs.");
