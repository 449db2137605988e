import { readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { naccs } from "../support/cli.js";
import { message } from "../support/test-centre.js";
import { folderWith, tcc } from "./folder.js";

const vbx = message("1ACAR", "VBX", { vessel: "NEW1", vesselName: "NEW", vesselNationality: "JP", carrier: "DEMO" });
const replay = (cwd, ...args) => naccs(["replay", ...args], { cwd });
const saying = (status, pattern) => ({ status, stdout: expect.stringMatching(pattern) });

test("golden files are demanded, written, checked and cleared away", () => {
  const cwd = folderWith({ "s/1.txt": vbx, "s/2.txt": vbx });
  expect(replay(cwd, "s", "--check")).toMatchObject(saying(1, /no golden files/));
  expect(replay(cwd, "s", "--update")).toMatchObject(saying(0, /2 written, 0 removed/));
  renameSync(join(cwd, "s/2.txt"), join(cwd, "s/3.txt"));
  expect(replay(cwd, "s", "--check")).toMatchObject(saying(1, /2\.01\.1ACAR.*missing.*3\.01\.1ACAR.*extra/s));
  expect(replay(cwd, "s", "--update")).toMatchObject(saying(0, /1 written, 1 removed/));
  expect(replay(cwd, "s", "--check")).toMatchObject({ ...saying(0, /^ok s/), stderr: "" });
});

test("each scenario has a fresh database, and one that cannot be read stops no other", () => {
  const cwd = folderWith({ "a/1.txt": "junk", "b/1.txt": vbx, "c/1.txt": vbx });
  const result = replay(cwd, ".");
  expect(result).toMatchObject(saying(1, /VBX 00000.*VBX 00000.*3 run, 1 failed/s));
  expect(result.stderr).toContain("does not start with a message header");
});

test("loose files share one database, a refusal is exit 1, and outputs stay below --out", () => {
  const cwd = folderWith({ "v.txt": vbx, "x.txt": message("../..", "TCC") });
  expect(replay(cwd, "v.txt", "v.txt", "x.txt", "--out", "out")).toMatchObject(
    saying(1, /VBX 00000.*VBX E9001.*known/s),
  );
  expect(readdirSync(join(cwd, "out")).sort()).toEqual([
    "01-v.01.1ACAR.SVBX.txt",
    "02-v.01.1ACAR.SVBX.txt",
    "03-x.01.%2E%2E%2F%2E%2E.CCMSG.txt",
  ]);
});

test("a refusal in a scenario is no failure, and its place in a YAML list is named", () => {
  const cwd = folderWith({ "1.yaml": "- header: { procedure: VBX, user: 1ACAR }\n".repeat(2) });
  expect(replay(cwd, ".")).toMatchObject(saying(0, /1\.yaml#2: 1ACAR VBX [A-Z].* line 2, vessel/));
});

test("--strict refuses what is otherwise forgiven", () => {
  const cwd = folderWith({ "lf.txt": tcc("A").toString().replaceAll("\r\n", "\n") });
  expect(replay(cwd, "lf.txt")).toMatchObject(saying(0, /forgiven: LF line ends/));
  expect(replay(cwd, "lf.txt", "--strict")).toMatchObject(saying(1, /Found: LF line ends/));
});

test.each([
  [["absent"], 2, /no such file or folder/],
  [["a.txt", "--check"], 2, /loose file has no golden/],
  [["empty", "--check", "--update"], 2, /cannot be used with/],
  [["empty", "--check"], 1, /no scenario found/],
  [["a.txt", "--out", "a.txt"], 1, /^The replay cannot go on/],
])("replay %j exits with %i", (args, status, error) => {
  const cwd = folderWith({ "a.txt": tcc("A"), "empty/README.md": "" });
  expect(replay(cwd, ...args)).toMatchObject({ status, stderr: expect.stringMatching(error) });
});
