import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { advanceClock, resetCentre, restoreSnapshot, setClock, takeSnapshot } from "../../src/centre/control/state.js";
import { Database } from "../../src/store/database/database.js";
import { MIGRATIONS } from "../../src/store/database/migrations/index.js";
import { openSqlite } from "../../src/store/database/sqlite.js";
import { Clock } from "../../src/time/clock.js";
import { scratchFolder } from "../support/cli.js";
import { dmf, imi, mfr } from "../support/messages/manifest.js";
import { TestCentre } from "../support/test-centre.js";
import { eventually, newVessel, TestSpool } from "../transports/spool/test-spool.js";

function withManifest(options = {}) {
  const sim = new TestCentre(options);
  sim.accepts("1ACAR", "MFR", mfr());
  return sim;
}

function onFile() {
  const database = new Database(join(scratchFolder(), "naccs.db"));
  onTestFinished(() => database.close());
  return { database };
}

/** A snapshot whose database has been changed, as another version would have written it. */
function rewritten(snapshot, sql) {
  const bytes = gunzipSync(snapshot);
  const start = bytes.indexOf("\n") + 1;
  const database = openSqlite(bytes.subarray(start)).exec(sql);
  return gzipSync(Buffer.concat([bytes.subarray(0, start), database.serialize()]));
}

const bytesOf = (reply) => reply.outputs.map(({ bytes }) => bytes);
const idsOf = (reply) => reply.exchange.outputs.map(({ id }) => id);

test.each([
  ["in memory", () => ({})],
  ["on a file", onFile],
])("a centre %s goes on from a snapshot with the same bytes, and so does another", (_, options) => {
  const sim = withManifest(options());
  const [snapshot, data] = [takeSnapshot(sim.centre), sim.businessData()];
  const goOn = (one) => [
    bytesOf(one.accepts("1ACAR", "MFR", mfr({ billNumber: "DEMO0002" }))),
    bytesOf(one.accepts("1ACAR", "IMI", imi("A"))),
    bytesOf(one.accepts("1ACAR", "DMF", dmf())),
    one.businessData(),
  ];
  const first = goOn(sim);
  advanceClock(sim.centre, "3d");

  for (const target of [sim, new TestCentre({ clock: "2030-01-01" })]) {
    restoreSnapshot(target.centre, snapshot);
    expect(target.businessData()).toEqual(data);
    expect(goOn(target)).toEqual(first);
  }
});

test("a reset empties the centre, restarts the clock and the journal, and never reuses an output's id", () => {
  const sim = withManifest();
  const before = sim.accepts("1ACAR", "DMF", dmf());
  setClock(sim.centre, "2027-01-01");
  resetCentre(sim.centre);

  expect(sim.businessData()).toEqual(new TestCentre().businessData());
  const after = sim.accepts("1ACAR", "MFR", mfr());
  expect(after.exchange.entry).toMatchObject({ id: 1, receivedAt: "202604011000" });
  expect(idsOf(after)[0]).toBeGreaterThan(Math.max(...idsOf(before)));
});

test("a restore leaves the spool's records, and queues no output that has become a file meanwhile", () => {
  const sim = withManifest();
  const { outputs, spoolClaims } = sim.centre.store;
  const [written] = outputs.waiting("spool", 9);
  const unwritten = idsOf(sim.accepts("1ACAR", "TCC"));
  const snapshot = takeSnapshot(sim.centre);
  const [dropped] = idsOf(sim.accepts("1ACAR", "TCC"));
  outputs.markDelivered(written);
  const claim = { batch: "1", name: "a.txt", answered: 2 };
  spoolClaims.put(claim);

  restoreSnapshot(sim.centre, snapshot);
  expect(outputs.waiting("spool", 9).map(({ id }) => id)).toEqual(unwritten);
  expect(spoolClaims.find(claim)).toEqual(claim);
  expect(idsOf(sim.accepts("1ACAR", "TCC"))).toEqual([dropped + 1]);
});

test("a clock that followed the host follows it again after a restore", () => {
  const { centre } = new TestCentre();
  const following = { ...centre, clock: new Clock() };
  restoreSnapshot(centre, takeSnapshot(following));
  expect(centre.clock.fixed).toBeUndefined();
});

test.each([
  ["empty", () => Buffer.alloc(0), /damaged/],
  ["cut short", (good) => good.subarray(0, -9), /damaged/],
  ["changed in one bit", (good) => good.map((byte, index) => (index === 999 ? byte ^ 1 : byte)), /damaged/],
  ["too large", () => Buffer.concat(Array(65).fill(gzipSync(Buffer.alloc(2 ** 24)))), /too large/],
  ["another file", () => gzipSync("hello"), /no snapshot/],
  ["without a database", () => gzipSync("naccs-sim snapshot host\n"), /no snapshot/],
  ["with text for a database", () => gzipSync("naccs-sim snapshot host\nhello"), /cannot be opened/],
  ["newer", (good) => rewritten(good, "PRAGMA user_version = 999"), /a newer naccs-sim/],
  ["short of a table", (good) => rewritten(good, "DROP TABLE vessels"), /does not fit/],
  ["short of a row", (good) => rewritten(good, "PRAGMA foreign_keys = OFF; DELETE FROM journal"), /does not fit/],
])("a snapshot that is %s is refused, and changes nothing", (_, spoil, message) => {
  const snapshot = spoil(takeSnapshot(withManifest().centre));
  const sim = withManifest({ clock: "2026-04-02T09:00" });
  sim.accepts("1ACAR", "DMF", dmf());
  const before = takeSnapshot(sim.centre);
  expect(() => restoreSnapshot(sim.centre, snapshot)).toThrow(
    expect.objectContaining({ name: "InputError", message: expect.stringMatching(message) }),
  );
  expect(takeSnapshot(sim.centre).equals(before)).toBe(true);
});

test("a snapshot of an older schema is migrated", () => {
  const old = openSqlite(
    ":memory:",
  ).exec(`${MIGRATIONS[0]}; PRAGMA user_version = 1; PRAGMA application_id = 0x4e414353;
    INSERT INTO faults VALUES (1, 'A0011', '', '', 1, 0)`);
  const sim = withManifest();
  restoreSnapshot(sim.centre, gzipSync(Buffer.concat([Buffer.from("naccs-sim snapshot host\n"), old.serialize()])));
  setClock(sim.centre, "2026-04-01T10:00");
  expect(sim.send("1ACAR", "TCC").results).toEqual(["A0011-0000-0000"]);
  sim.accepts("1ACAR", "MFR", mfr());
});

test("the clock moves by a span or to a time, and stays where it is when given neither", () => {
  const { centre } = new TestCentre();
  advanceClock(centre, "+1d2h");
  advanceClock(centre, "30m");
  expect(() => advanceClock(centre, "-5m")).toThrow('"-5m" is no span');
  expect(() => setClock(centre, "2026-02-30")).toThrow('"2026-02-30" is no time');
  expect(centre.clock.now()).toBe("202604021230");
});

test("a running spool goes on through a reset and a restore, and neither overwrites nor doubles a file", async () => {
  const spool = new TestSpool();
  const { centre } = spool.testCentre;
  const answers = [];
  const exchange = (bytes, answer) => {
    spool.drop("a", bytes);
    answers.push(answer);
    return eventually(() => expect(spool.answers("1ACAR")).toEqual(answers));
  };
  spool.watch();
  spool.testCentre.sendBytes(newVessel("NEW1"));
  answers.push("NEW1");
  const beforeItsFile = takeSnapshot(centre);

  await exchange(newVessel("NEW1"), "E9001");
  resetCentre(centre);
  await exchange(newVessel("NEW1"), "NEW1");
  resetCentre(centre);
  restoreSnapshot(centre, beforeItsFile);
  await exchange(newVessel("NEW1"), "E9001");
});
