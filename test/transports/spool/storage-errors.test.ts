import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { PROCEDURES } from "../../../src/procedures/index.js";
import { Database } from "../../../src/store/database/database.js";
import { openSqlite } from "../../../src/store/database/sqlite.js";
import { naccs } from "../../support/cli.js";
import { TestCentre } from "../../support/test-centre.js";
import { Client, echo, eventually, newVessel, TestSpool } from "./test-spool.js";

/** Puts a file where the spool needs a folder, and returns what mends it. */
function obstruct(path) {
  rmSync(path, { recursive: true, force: true });
  writeFileSync(path, "");
  return () => rmSync(path);
}

function freeze({ database }) {
  database.statement("PRAGMA query_only = ON").run();
  return () => database.statement("PRAGMA query_only = OFF").run();
}

/** Leaves the database no room for another page. */
function fill({ database }) {
  database.execute("PRAGMA max_page_count = 1");
  return () => database.execute("PRAGMA max_page_count = 1000000");
}

function lock(spool) {
  const other = openSqlite(spool.path("naccs.db"));
  spool.testCentre.database.execute("PRAGMA busy_timeout = 10");
  other.exec("BEGIN IMMEDIATE");
  return () => other.close();
}

/** Linux keeps shared memory on a file system of its own. */
const OTHER_DISK = "/dev/shm";
const hasOtherDisk = existsSync(OTHER_DISK) && statSync(OTHER_DISK).dev !== statSync(tmpdir()).dev;

function linkElsewhere(path) {
  const elsewhere = mkdtempSync(`${OTHER_DISK}/naccs-`);
  onTestFinished(() => rmSync(elsewhere, { recursive: true }));
  rmSync(path, { recursive: true });
  symlinkSync(elsewhere, path);
  return () => rmSync(path);
}

const FAULTS = [
  ["a file in place of the claims", "where a folder must be", (spool) => obstruct(spool.path(".work", "claimed"))],
  ["a file in place of the staging", "where a folder must be", (spool) => obstruct(spool.path(".work", "staged"))],
  ["an unwritable outbox", "where a folder must be", (spool) => obstruct(spool.path("outbox", "1ACAR"))],
  ["a file in place of processed", "where a folder must be", (spool) => obstruct(spool.path("processed"))],
  ["a read-only database", "Let this user write the database", (spool) => freeze(spool.testCentre)],
  ["a full disk", "The disk is full", (spool) => fill(spool.testCentre)],
  ["a locked database", "Another program has locked", lock],
  ...(hasOtherDisk ? ["outbox", "processed"] : []).map((folder) => [
    `${folder} on another file system`,
    "on one file system",
    (spool) => linkElsewhere(spool.path(folder)),
  ]),
];

test.each(FAULTS)(
  "%s is logged once with its remedy, and the work is done when it passes",
  async (_, remedy, cause) => {
    const spool = new TestSpool();
    spool.testCentre = new TestCentre({ database: new Database(spool.path("naccs.db")) });
    onTestFinished(() => spool.testCentre.database.close());
    spool.watch();
    const mend = cause(spool);
    // Enough to need new pages of the database.
    const vessels = Array.from({ length: 80 }, (_, index) => `NEW${index}`);
    spool.drop("a", ...vessels.map((vessel) => newVessel(vessel)));
    const faultLines = () => spool.lines.filter((line) => line.includes("tried again"));
    await eventually(() => expect(faultLines()).toEqual([expect.stringContaining(remedy)]));
    mend();
    await eventually(() => expect(spool.list("processed")).toEqual(["a"]));
    expect(spool.answers("1ACAR")).toEqual(vessels);
    expect(faultLines()).toHaveLength(1);
  },
);

test.each([
  ["its first page", 0],
  ["its tables", 4096 * 2],
])("a database with damage to %s takes no message, and a copy of it then takes them all", (_, start) => {
  const client = new Client();
  const [file, copy] = [client.path("naccs.db"), client.path("copy.db")];
  const serveOnce = () => naccs(["serve", "--once", "--spool", client.root]);
  client.drop("a", newVessel("NEW01"));
  serveOnce();
  copyFileSync(file, copy);
  writeFileSync(file, readFileSync(file).fill(0xff, start, start + 4096 * 8));

  client.drop("b", newVessel("NEW02"));
  const { status, stderr } = serveOnce();
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining("The database is damaged") });
  expect(stderr).not.toMatch(/\n +at /);
  copyFileSync(copy, file);
  expect(serveOnce().status).toBe(0);
  expect(client.answers("1ACAR")).toEqual(["NEW01", "NEW02"]);
});

test("a drain fails on a storage error, shows no input as processed before its outputs, and the next one finishes", async () => {
  const spool = new TestSpool();
  const mend = obstruct(spool.path("outbox", "1ACAR"));
  spool.drop("a", newVessel("NEW01"));
  expect(await spool.drain()).toBe(false);
  expect(spool.lines.at(-1)).toMatch(/cannot go on .*1ACAR.*Nothing is lost/);
  expect(spool.list("processed")).toEqual([]);
  mend();
  spool.drop("0", newVessel("NEW02"));
  expect(await spool.drain()).toBe(true);
  expect(spool.answers("1ACAR")).toEqual(["NEW01", "NEW02"]);
});

function fail() {
  throw new Error("a bug");
}

test("a crash in a module is answered A0007 and logged with its stack", async () => {
  const procedures = PROCEDURES.map((procedure) =>
    procedure.code === "VBX" ? { ...procedure, run: fail } : procedure,
  );
  const spool = new TestSpool({ procedures });
  spool.drop("a", newVessel("NEW01"), echo("NEXT"));
  expect(await spool.drain()).toBe(true);
  expect([...spool.answers("1ACAR"), ...spool.answers()]).toEqual(["A0007", "NEXT"]);
  expect(spool.lines.join("\n")).toMatch(/A0007.*\n +Error: a bug\n +at /);
});

test("a file that the centre itself fails on is rejected, and the next is answered", async () => {
  const spool = new TestSpool();
  const { centre } = spool.testCentre;
  centre.receive = () => {
    delete centre.receive;
    fail();
  };
  spool.drop("a", echo("ONE"));
  spool.drop("b", echo("TWO"));
  expect(await spool.drain()).toBe(false);
  expect(spool.read("rejected", "a.reason.txt").toString()).toContain("message 1 (a bug)");
  expect(spool.answers()).toEqual(["TWO"]);
});
