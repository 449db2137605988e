import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { message, TestCentre } from "../../support/test-centre.js";
import { echo, TestSpool } from "./test-spool.js";

test("each output is one file, named in the order of output", async () => {
  const spool = new TestSpool();
  const input = message("1ABRK", "TCC", { text1: "HELLO", print: "Y" });
  spool.drop("a", input);
  await spool.drain();
  const names = spool.list("outbox", "1ABRK");
  expect(names).toEqual(["0000000001_CTCC.txt", "0000000002_CZZ0010.txt"]);
  const { outputs } = new TestCentre().sendBytes(input);
  expect(names.map((name) => spool.read("outbox", "1ABRK", name))).toEqual(outputs.map(({ bytes }) => bytes));
});

test("numbers go on when the database is new, and again when the outbox is empty", async () => {
  const spool = new TestSpool();
  spool.drop("a", echo("ONE"), echo("TWO"));
  await spool.drain();

  spool.testCentre = new TestCentre();
  spool.drop("a", echo("THREE"));
  await spool.drain();
  expect(spool.answers()).toEqual(["ONE", "TWO", "THREE"]);

  rmSync(spool.path("outbox"), { recursive: true });
  spool.drop("a", echo("FOUR"));
  await spool.drain();
  expect(spool.list("outbox", "1ABRK")).toEqual(["0000000004_CTCC.txt"]);
});

test.each([
  ["../..", "%2E%2E%2F%2E%2E"],
  ["", "_"],
  ["NUL", "%4EUL"],
  ["1abrk", "1%61%62%72%6B"],
])("the answer to the user code %j stays inside the outbox", async (user, folder) => {
  const spool = new TestSpool();
  spool.drop("a", echo("HELLO").toString("latin1").replace("1ABRK", user.padEnd(5)));
  await spool.drain();
  expect(spool.list("outbox")).toEqual([folder]);
  expect(spool.answers(folder)).toEqual([expect.stringMatching(/^A000[39]$/)]);
});
