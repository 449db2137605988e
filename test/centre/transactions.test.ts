import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PROCEDURES } from "../../src/procedures/index.js";
import { Database } from "../../src/store/database/database.js";
import { openSqlite } from "../../src/store/database/sqlite.js";
import { createStore } from "../../src/store/store.js";
import { scratchFolder } from "../support/cli.js";
import { mfr } from "../support/messages/manifest.js";
import { message, TestCentre } from "../support/test-centre.js";

const vessel = { vessel: "NEW01", vesselName: "NEW MARU", vesselNationality: "JP", carrier: "DEMO" };

/** A centre whose VBX does its work and then calls `afterwards`. */
function centreWith(afterwards) {
  const procedures = PROCEDURES.map(({ code, run, tasks }) => ({
    code,
    tasks,
    run: code === "VBX" ? (context) => run(context) ?? afterwards(context) : run,
  }));
  return new TestCentre({ procedures });
}

test.each([
  ["throws", () => [].at(0).name],
  ["writes an output that does not fit", () => ({ vessel: "FAR TOO LONG" })],
])("a module that %s is rolled back, answers A0007 and stops nothing else", (_, afterwards) => {
  const centre = centreWith(afterwards);
  const before = centre.businessData();
  const reply = centre.sendBytes(message("1ACAR", "VBX", vessel));
  expect(reply.sent).toEqual(["*CCMSG 1ACAR"]);
  expect(reply.results).toEqual(["A0007-0000-0000"]);
  expect(centre.businessData()).toEqual(before);
  centre.accepts("1ACAR", "MFR", mfr());
});

test("a late refusal undoes what the module had written", () => {
  centreWith(({ refuse }) => refuse("vesselRegistered")).refuses("1ACAR", "VBX", vessel, "E9001-SEN -0000");
});

test("a failing storage leaves the message unanswered, to be tried again", () => {
  const centre = centreWith(() => {
    throw Object.assign(new Error("database or disk is full"), { code: "SQLITE_FULL" });
  });
  expect(() => centre.send("1ACAR", "VBX", vessel)).toThrow("disk is full");
  expect(centre.accepts("1ACAR", "TCC").exchange.entry.id).toBe(1);
});

test("state outlasts the process", () => {
  const file = join(scratchFolder(), "naccs.db");
  const [first, second] = [createStore(new Database(file)), () => createStore(new Database(file))];
  new TestCentre({ store: first }).accepts("1ACAR", "VBX", vessel);
  first.close();
  const store = second();
  expect(new TestCentre({ store }).send("1ACAR", "VBX", vessel).results).toEqual(["E9001-SEN -0000"]);
  store.close();
});

test.each([
  ["a newer version", "PRAGMA user_version = 9999", /a newer naccs-sim wrote this database/],
  ["another program", "CREATE TABLE theirs (id)", /another program's database/],
])("a database of %s is refused untouched", (_, sql, error) => {
  const file = join(scratchFolder(), "naccs.db");
  openSqlite(file).exec(sql).close();
  const before = readFileSync(file);
  expect(() => new Database(file)).toThrow(error);
  expect(readFileSync(file).equals(before)).toBe(true);
});
