import { expect, test, vi } from "vitest";
import { resetCentre, restoreSnapshot, takeSnapshot } from "../../src/centre/control/state.js";
import { B1, B2, C1, C2, Port } from "../support/discharge-steps.js";
import { pki } from "../support/messages/discharge.js";
import { dmf, imi, mfa, mfr } from "../support/messages/manifest.js";

const CALL = "DEMO1/JPTYO";

const touching = ({ centre }, reference, query = {}) =>
  centre.store.journal.list({ reference, limit: 99, ...query }).map(({ procedure }) => procedure);

const touchedBy = ({ centre }, reply) =>
  centre.store.journalReferences.ofEntry(reply.exchange.entry.id, 99).map(({ kind, number }) => `${kind} ${number}`);

test("an entry touches what its input names, and a suffix makes another call", () => {
  const port = new Port();
  expect(touchedBy(port, port.lists(B1, [1, 2]))).toEqual([
    `call ${CALL}`,
    `bill ${B1}`,
    `container ${C1}`,
    `container ${C2}`,
  ]);
  expect(touchedBy(port, port.lists(B2, [], { dischargePortSuffix: "1" }))).toEqual([`call ${CALL}/1`, `bill ${B2}`]);
});

test("an entry touches what only its outputs name", () => {
  const port = new Port();
  port.lists(B1, [1]);
  port.accepts("1ACAR", "IMI", imi("B", { carrier: "DEMO" }));
  expect(touching(port, B1)).toEqual(["MFR", "IMI"]);
});

test("a message for a whole vessel touches what it changed, and nothing else", () => {
  const port = new Port();
  port.lists(B1, [1]);
  port.lists(B2, [2], { operator: "1ACY2" });
  port.submits();
  port.accepts("1ACYD", "PKI", pki());
  expect(touching(port, B1)).toEqual(["MFR", "DMF", "PKI"]);
  expect(touching(port, C1)).toEqual(["MFR", "PKI"]);
  expect(touching(port, B2)).toEqual(["MFR", "DMF"]);
  expect(touching(port, CALL, { sender: "1ACAR", newestFirst: true, before: 3 })).toEqual(["MFR", "MFR"]);
});

test.each([
  ["a rule", { vessel: "DEMO1", carrier: "SMPL" }, {}],
  ["an item check", { packageUnit: "???" }, {}],
  ["its password", {}, { password: "MISTYPED" }],
])("a message that is refused for %s touches what it names", (_, changes, header) => {
  const port = new Port();
  const reply = port.send("1ACAR", "MFR", mfr(changes), header);
  expect(reply.exchange.entry.accepted).toBe(false);
  expect(touchedBy(port, reply)).toEqual([`call ${CALL}`, `bill ${B1}`, `container ${C1}`]);
});

test("a write that was rolled back touches nothing", () => {
  const port = new Port();
  port.lists(B1, [1]);
  vi.spyOn(port.centre.store.manifestShares, "atCall").mockImplementation(() => {
    throw new Error("after the cargo was updated");
  });
  expect(() => port.send("1ACAR", "DMF", dmf())).toThrow("after the cargo");
  port.accepts("1ACAR", "TCC");
  expect([touching(port, B1), touching(port, CALL)]).toEqual([["MFR"], ["MFR", "DMF"]]);
});

test("a password that strays into a number is masked", () => {
  const port = new Port();
  const { password, idNumbers } = port.centre.registry.users.get("1ACAR");
  const reply = port.send("1ACYD", "MFA", mfa({ billNumber: `1ACAR${idNumbers[0]}${password}` }));
  expect(touchedBy(port, reply)).toEqual([`call ${CALL}`, `number 1ACAR${idNumbers[0]}${"*".repeat(password.length)}`]);
});

test("reset and snapshots cover the index", () => {
  const port = new Port();
  port.lists(B1, [1]);
  const snapshot = takeSnapshot(port.centre);
  resetCentre(port.centre);
  port.lists(B2, [2]);
  expect([touching(port, B1), touching(port, B2)]).toEqual([[], ["MFR"]]);
  restoreSnapshot(port.centre, snapshot);
  expect([touching(port, B1), touching(port, B2)]).toEqual([["MFR"], []]);
});

test("the index finds and orders a number's entries, whatever else narrows them", () => {
  const { centre, database } = new Port();
  const statement = vi.spyOn(database, "statement");
  const query = { reference: B1, sender: "1ACAR", after: 0, before: 9, limit: 1, newestFirst: true };
  centre.store.journal.list(query);
  const plan = database.statement(`EXPLAIN QUERY PLAN ${statement.mock.lastCall[0]}`).all(query);
  expect(plan.map(({ detail }) => detail)).toEqual([
    expect.stringContaining("(number=? AND journalId>? AND journalId<?)"),
    expect.stringContaining("rowid=?)"),
  ]);
});
