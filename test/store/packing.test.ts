import fc from "fast-check";
import { expect, test } from "vitest";
import { Database } from "../../src/store/database/database.js";
import { MIGRATIONS } from "../../src/store/database/migrations/index.js";
import { pack, unpack } from "../../src/store/database/packing.js";
import { openSqlite } from "../../src/store/database/sqlite.js";
import { createStore } from "../../src/store/store.js";

const RELEASED_FORMAT = 19;

const texts = fc
  .array(
    fc.oneof(
      fc.constantFrom("\0", "\x01", "\x02", "\r", "\n", "\r\n", "A", "!", "積", "\ufeff"),
      fc.nat(300).map((width) => " ".repeat(width)),
    ),
  )
  .map((parts) => parts.join(""));

test("any bytes come back as they were, and a text stays a text", () => {
  const survives = (bytes) => void expect(unpack(pack(bytes))).toEqual(bytes);
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => survives(Buffer.from(bytes))),
    { seed: 1 },
  );
  const survivesAsText = (text) =>
    void expect(unpack(Buffer.from(pack(Buffer.from(text)).toString())).toString()).toBe(text);
  fc.assert(fc.property(texts, survivesAsText), { seed: 1, numRuns: 300 });
});

test("a padded line takes two bytes more than its value", () => {
  expect(pack(Buffer.from(`${"DEMO MARU".padEnd(70)}\r\n`))).toHaveLength("DEMO MARU".length + 2);
});

test("the texts of 0.1.0 read as they did, whatever bytes they hold", () => {
  const released = openSqlite(":memory:");
  released.exec(MIGRATIONS.slice(0, RELEASED_FORMAT).join(";"));
  released.exec(`PRAGMA user_version = ${RELEASED_FORMAT}; PRAGMA application_id = 0x4e414353`);
  const messages = fc.sample(texts, { seed: 1, numRuns: 100 });
  const bytesOf = (message) => Buffer.concat([Buffer.from([0xa1, 0xc1, 0xff]), Buffer.from(message)]);
  for (const [id, message] of messages.entries()) {
    released.prepare("INSERT INTO journal VALUES (?, '', '', '', '', 0, '', '[]', '', ?)").run(id, message);
    released
      .prepare("INSERT INTO outputs VALUES (?, ?, '', '', '', '', 0, 0, 0, '', ?, '')")
      .run(id, id, bytesOf(message));
  }

  const { journal, outputs } = createStore(new Database("released", released.serialize()));
  for (const [id, message] of messages.entries()) {
    expect(journal.get({ id }).message).toBe(message);
    expect(outputs.get({ id })).toMatchObject({ bytes: bytesOf(message), size: bytesOf(message).length });
  }
});
