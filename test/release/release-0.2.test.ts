import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createCentre, decode } from "../../src/index.js";
import { openSqlite } from "../../src/store/database/sqlite.js";
import { naccs } from "../support/cli.js";
import { START } from "../support/test-centre.js";
import { rowCounts, storedBy } from "./stored.js";

const { stored, storedDatabase, storedFolder } = storedBy("release-0.2");

test("its database has rows in every table", () => {
  const counts = rowCounts(openSqlite(storedDatabase()));
  expect(counts.length).toBeGreaterThan(60);
  expect(counts.filter(([, count]) => count === 0)).toEqual([]);
});

test("a spool that was killed in the middle of a file answers each message once", () => {
  const spool = storedFolder("spool.json.gz");
  storedDatabase("naccs.db.gz", spool);
  const served = naccs(["serve", "--once", "--spool", spool, "--clock", START, "--registry", stored("registry.yaml")]);
  expect(served.status, served.stderr.slice(-500)).toBe(0);
  const outbox = join(spool, "outbox", "1ABRK");
  const texts = readdirSync(outbox).map((name) => decode(readFileSync(join(outbox, name)))[0].items.text1);
  expect(texts).toEqual(Array.from({ length: 601 }, (_, index) => `FILE ${index}`));
});

test("its snapshot goes on: a declaration, a stub, a fault, and what was to be sent later", () => {
  const centre = createCentre();
  centre.restore(readFileSync(stored("snapshot.gz")));
  const send = (user, procedure, items) => centre.send({ header: { user, procedure }, items });
  const { items } = centre.journal({ procedure: "IDA" }).at(-1).outputs[0];
  expect(send("1ACUS", "RCC", { declarationNumber: items.declarationNumber }).outputs[1].code).toBe("SAD1AG2");
  expect(send("1ASHP", "TCC").resultCode).toBe("A0011");
  expect(send("1ACA2", "VBX").accepted).toBe(true);
  expect(centre.advanceClock("15d").map(({ code }) => code)).toEqual(expect.arrayContaining(["SAD9991", "SAS1110"]));
});

test("its scenarios run with its registry", () => {
  const cwd = storedFolder("fixtures.json.gz");
  const { status, stdout } = naccs(["replay", "scenarios", "--registry", "registry.yaml"], { cwd });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Scenarios: \d\d run, 0 failed/)]);
});
