// Installs the package outside the checkout and uses it as a newcomer would: the packed form, or with --git, from git.

import { deepStrictEqual, match } from "node:assert";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { packagePath } from "../src/files/package-path.js";
import { removeTree } from "../src/files/trees.js";
import { Reader } from "./try-package/reader.js";

const USER_CODE = `import { createCentre, type Reply } from "naccs-sim";
const reply: Reply = createCentre().send({ header: { procedure: "TCC", user: "1ACAR" }, items: { text1: "HELLO" } });
console.log(reply.outputs[0]?.code);
// @ts-expect-error The types know each procedure's items.
export const misspelt = () => createCentre().send({ header: { procedure: "TCC", user: "1ACAR" }, items: { txt: "" } });
`;

/** What the guide's reader brings: a message of a user and a warehouse that the demo lacks, and an item table. */
const OWN_MESSAGE = `header: { procedure: IDA, user: 2XKMM, idNumber: 0A7, password: INVENTED }
items:
  largeOrSmall: L
  kind: C
  importer: { code: "12345678901230000", name: KAMOME TRADING }
  bondedArea: 2XW01
  billNumbers: [DEMO0001]
  packages: 100
  packageUnit: CT
  invoiceCurrency: JPY
  invoiceAmount: 1000000
  lines: [{ itemCode: "620520000", goods: COTTON SHIRTS, origin: KR, taxes: [{ type: F2 }] }]
`;
const OWN_TABLE = packagePath("test/data/pdf/chromium.pdf");

const project = mkdtempSync(join(tmpdir(), "naccs user "));
process.on("exit", () => removeTree(project));

const npmCli = process.env.npm_execpath;
if (!npmCli) throw new Error("Run this as `npm run test:package`.");
const node = (...call: string[]): string =>
  execFileSync(process.execPath, call, { cwd: project, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
const npm = (...call: string[]): string => node(npmCli, ...call);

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

match(npm("exec", "--no", "--", "naccs", "--version"), /^\d+\.\d+\.\d+$/m);
await followReadme();
await followGuide();

writeFileSync(join(project, "use.ts"), USER_CODE);
node(packagePath("node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "--types", "node", "use.ts");
match(node("use.js"), /^\*CTCC$/m);
console.log("In the installed package, the README and the guide work, and the library compiles and runs.");

function newReader(folder: string): Reader {
  mkdirSync(join(project, folder));
  return new Reader(join(project, "node_modules/naccs-sim/dist/cli/main.js"), join(project, folder));
}

async function followReadme(): Promise<void> {
  await newReader("readme").follow("README.md");
  match(readdirSync(join(project, "readme/spool/outbox/1ACAR")).join(" "), /SAS0850/);
}

async function followGuide(): Promise<void> {
  const reader = newReader("guide");
  for (const name of ["messages", "downloads"]) mkdirSync(join(project, "guide", name));
  writeFileSync(join(project, "ida.yaml"), OWN_MESSAGE);
  reader.naccs("encode", "../ida.yaml", "--out", "messages/ida.txt");
  copyFileSync(OWN_TABLE, join(project, "guide/downloads/table.pdf"));

  await reader.follow("docs/connect.md");
  const entries: Record<string, string>[] = JSON.parse(reader.naccs("journal", "--json"));
  deepStrictEqual(
    entries
      .filter(({ origin }) => origin !== "(given)")
      .map((entry) => `${entry.sender} ${entry.procedure} ${entry.resultCode}`),
    ["1ABRK TCC 00000", "2XKMM IDA 00000"],
  );
}
