import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { scratchFolder } from "../support/cli.js";

/** A user's project that has the built package installed, and the manual's recipe as its test. */
function userProject() {
  const project = scratchFolder();
  mkdirSync(join(project, "node_modules"));
  symlinkSync(packagePath(""), join(project, "node_modules/naccs-sim"), "junction");
  for (const name of ["vitest", "@types"]) {
    symlinkSync(packagePath(`node_modules/${name}`), join(project, "node_modules", name), "junction");
  }
  const [, recipe] = /```ts\n(.*?)```/s.exec(readFileSync(packagePath("docs/library.md"), "utf8"));
  writeFileSync(join(project, "recipe.test.ts"), recipe);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  return project;
}

function run(cwd, tool, ...args) {
  const env = { ...process.env, NO_COLOR: "1" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [packagePath(`node_modules/${tool}`), ...args], {
    cwd,
    env,
  });
  expect(status, `${stdout}${stderr}`).toBe(0);
  return stdout.toString();
}

test("the package exports these names and no others", () => {
  const declarations = readFileSync(packagePath("dist/index.d.ts"), "utf8");
  const names = declarations.replace(/export( type)? \{([^}]*)\} from "[^"]*";/g, "$2").match(/[^\s,]+/g);
  const types = [
    "Centre",
    "CentreOptions",
    "Fault",
    "Input",
    "JournalEntry",
    "Message",
    "Output",
    "Reply",
    "Stub",
    "Given",
    "GivenValues",
    "Stage",
  ];
  expect(names.sort()).toEqual([...types, "createCentre", "decode", "encode"].sort());
});

test("a user's files compile against the declarations, which reach nothing internal", () => {
  const project = userProject();
  copyFileSync(packagePath("test/library/user-types.ts"), join(project, "user-types.ts"));
  const options = "--noEmit --strict --module nodenext --types node --skipLibCheck --listFiles".split(" ");
  const files = run(project, "typescript/bin/tsc", ...options, "user-types.ts", "recipe.test.ts").split(/\r?\n/);
  const built = `${packagePath("dist").replaceAll("\\", "/")}/`;
  expect(files.flatMap((file) => (file.startsWith(built) ? file.slice(built.length) : [])).sort()).toEqual([
    "generated/layouts.d.ts",
    "index.d.ts",
    "library/centre.d.ts",
    "library/codec.d.ts",
    "library/types.d.ts",
    "replay/given/types.d.ts",
    "wire/written.d.ts",
  ]);
  expect(files.filter((file) => /node_modules\/.*(zod|sqlite3)/.test(file))).toEqual([]);
});

test("the manual's recipe passes in a user's own vitest suite", () => {
  expect(run(userProject(), "vitest/vitest.mjs", "run")).toMatch(/Tests +3 passed \(3\)/);
});

test("a loader that cannot require an ES module, such as Jest's, gets CommonJS", () => {
  const script = `const reply = require("naccs-sim").createCentre().send({ header: { procedure: "TCC", user: "1ACAR" } });
    console.log(reply.resultCode);`;
  const flags = ["--no-experimental-require-module", "--input-type=commonjs", "-e", script];
  const { stdout, stderr } = spawnSync(process.execPath, flags, { cwd: userProject() });
  expect(`${stdout}${stderr}`.trim()).toBe("00000");
});
