import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Database } from "../../src/store/database/database.js";
import { folderWith } from "../replay/folder.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { TestCentre } from "../support/test-centre.js";

/** A spool whose database a centre holds open. */
function spoolInUse() {
  const spool = scratchFolder();
  const centre = new TestCentre({ database: new Database(join(spool, "naccs.db")) });
  onTestFinished(() => centre.database.close());
  centre.accepts("1ACAR", "TCC", { text1: "HELLO" });
  centre.send("1AAGT", "TCC", {}, { password: "MISTYPED" });
  centre.accepts("1ACAR", "TCC");
  centre.accepts("1AAGT", "TCC");
  return { spool, centre, journal: (...args) => naccs(["journal", "--spool", spool, ...args]) };
}

test("it lists and shows entries while the centre is writing", () => {
  const { centre, journal } = spoolInUse();
  centre.database.transaction(() => {
    centre.send("1ACAR", "VBX");
    expect(journal("--refused").stdout.trimEnd().split("\n").slice(1)).toEqual([
      expect.stringMatching(/^2 +2026-04-01T10:00 +test +1AAGT +TCC +A0004 +\*CCMSG to 1AAGT$/),
      expect.stringContaining("The password is wrong"),
    ]);
  });
  const listed = JSON.parse(journal("--json", "--procedure", "tcc", "--to", "3", "--last", "2").stdout);
  expect(listed).toMatchObject([{ id: 2, outputs: [{ outputCode: "*CCMSG", route: "spool" }] }, { id: 3 }]);
  expect(journal("1").stdout).toMatch(/Input\n.*1ACAR001\*{8}.*\n +2 {2}HELLO\n.*Output .*\(spool, waiting\)/s);
});

test("it lists the entries that touched a number", () => {
  const { centre, journal } = spoolInUse();
  centre.send("1ACAR", "ICG", { billNumber: "DEMO0001" });
  centre.send("1ACAR", "ICG", { billNumber: "DEMO0002" });
  expect(JSON.parse(journal("--json", "--reference", "DEMO0001").stdout)).toMatchObject([{ id: 5 }]);
});

test("an export passes `replay --check`, and leaves the database as it was", () => {
  const { spool, centre, journal } = spoolInUse();
  centre.database.close();
  const [before, folder] = [readFileSync(join(spool, "naccs.db")), join(spool, "exported")];
  expect(journal("--export", folder, "--from", "2")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("same bytes"),
  });
  expect(naccs(["replay", "--check", folder]).status).toBe(0);
  expect(readFileSync(join(spool, "naccs.db")).equals(before)).toBe(true);
});

test("it creates no database, and explains a file that is none", () => {
  const folder = folderWith({ "notes.txt": "These are notes, not a database." });
  const [absent, other] = [
    naccs(["journal", "--spool", folder]),
    naccs(["journal", "--db", join(folder, "notes.txt")]),
  ];
  expect(absent).toMatchObject({ status: 2, stderr: expect.stringContaining("no such database") });
  expect(other).toMatchObject({ status: 1, stderr: expect.stringContaining("cannot be opened") });
  expect(readdirSync(folder)).toEqual(["notes.txt"]);
});
