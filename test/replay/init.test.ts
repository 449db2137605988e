import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { naccs, scratchFolder } from "../support/cli.js";

test("what init makes is answered by serve and passes the check, and is not sent twice", () => {
  const cwd = scratchFolder();
  expect(naccs(["init"], { cwd })).toMatchObject({ status: 0, stdout: expect.stringContaining("naccs serve --once") });
  expect(readFileSync(join(cwd, ".gitattributes"), "utf8")).toContain("scenarios/** -text");
  const editor = JSON.parse(readFileSync(join(cwd, ".vscode", "settings.json"), "utf8"));
  const schemas = readdirSync(join(cwd, ".schemas")).map((name) => `.schemas/${name}`);
  expect(Object.keys(editor["yaml.schemas"]).sort()).toEqual(schemas);
  expect(naccs(["replay", ".", "--check", "--registry", "registry.yaml"], { cwd }).status).toBe(0);

  const served = naccs(["serve", "--once", "--strict"], { cwd });
  expect(served.status).toBe(0);
  expect(served.stderr).toMatch(/IML 00000 -> SAS1281.*IMI 00000 -> SAS0850/s);
  expect(served.stderr).not.toMatch(/ [USREA]\d{4} ->/);

  expect(naccs(["init"], { cwd }).status).toBe(0);
  expect(readdirSync(join(cwd, "spool", "inbox"))).toEqual([]);
});

test("init overwrites nothing, and says what a kept .gitattributes lacks", () => {
  const folder = scratchFolder();
  const own = ["registry.yaml", ".gitattributes"].map((name) => join(folder, name));
  for (const file of own) writeFileSync(file, "# mine\n");
  expect(naccs(["init", folder]).stdout).toMatch(/kept .*registry\.yaml.*Add this line.*scenarios\/\*\* -text/s);
  for (const file of own) expect(readFileSync(file, "utf8")).toBe("# mine\n");
  expect(naccs(["init", own[0]])).toMatchObject({ status: 1, stderr: expect.stringContaining("cannot be set up") });
});
