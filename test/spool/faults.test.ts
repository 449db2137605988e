import { rmSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PROCEDURES } from "../../src/procedures/index.js";
import { echo, eventually, newVessel, TestSpool } from "./test-spool.js";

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

const FAULTS = [
  ["claiming", (spool) => obstruct(spool.path(".work", "claimed"))],
  ["the database", (spool) => freeze(spool.testCentre)],
  ["staging", (spool) => obstruct(spool.path(".work", "staged"))],
  ["the outbox", (spool) => obstruct(spool.path("outbox", "1ACAR"))],
  ["processed", (spool) => obstruct(spool.path("processed"))],
];

test.each(FAULTS)("a fault in %s is logged once, and the work is done when it passes", async (_, cause) => {
  const spool = new TestSpool();
  spool.watch();
  const mend = cause(spool);
  spool.drop("a", newVessel("NEW01"), newVessel("NEW02"));
  const faultLines = () => spool.lines.filter((line) => line.includes("tried again"));
  await eventually(() => expect(faultLines()).toHaveLength(1));
  mend();
  await eventually(() => expect(spool.list("processed")).toEqual(["a"]));
  expect(spool.answers("1ACAR")).toEqual(["NEW01", "NEW02"]);
  expect(faultLines()).toHaveLength(1);
});

test("a drain fails on a fault, shows no input as processed before its outputs, and the next one finishes", async () => {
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
