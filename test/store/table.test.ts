import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { removeTree } from "../../src/files/trees.js";
import { Database, IN_MEMORY } from "../../src/store/database/database.js";
import { Table } from "../../src/store/database/table.js";

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS ships (name TEXT PRIMARY KEY, boxes INTEGER NOT NULL DEFAULT 0);
  CREATE TABLE IF NOT EXISTS boxes (name TEXT PRIMARY KEY, ship TEXT REFERENCES ships ON DELETE CASCADE, seals TEXT DEFAULT '[]');
  CREATE TRIGGER IF NOT EXISTS counted AFTER INSERT ON boxes BEGIN UPDATE ships SET boxes = boxes + 1; END`;

class Named extends Table<{ name: string; ship?: string; boxes?: number; seals?: string[] }, "name"> {
  protected readonly name: string;

  constructor(database: Database, name: string) {
    super(database);
    this.name = name;
  }

  seal() {
    this.run(`UPDATE boxes SET seals = '["S"]'`);
  }
}

function open(file = IN_MEMORY) {
  const database = new Database(file);
  database.execute(SCHEMA);
  // The check on query plans knows only the real tables, and passes over what a test prepares.
  database.statement = (sql) => Database.prototype.statement.call(database, sql);
  return { database, ships: new Named(database, "ships"), boxes: new Named(database, "boxes") };
}

const [ship, box] = [{ name: "MARU" }, { name: "BOX", ship: "MARU" }];

test("a row that was just read is read again after a trigger, a statement, a rollback and a cascade", () => {
  const { database, ships, boxes } = open();
  database.transaction(() => {
    ships.insert(ship);
    expect(boxes.find(box)).toBeUndefined();
    boxes.insert(box);
    expect(ships.get(ship).boxes).toBe(1);

    boxes.seal();
    expect(boxes.get(box).seals).toEqual(["S"]);

    const refused = () => {
      expect(boxes.update(box, { seals: ["T"] })).toEqual({ ...box, seals: ["T"] });
      throw new Error("refused");
    };
    expect(() => database.transaction(refused)).toThrow("refused");
    expect(boxes.get(box).seals).toEqual(["S"]);

    ships.remove(ship);
    expect(boxes.find(box)).toBeUndefined();
  });
});

test("what another connection has written is seen, in a transaction or outside one", () => {
  const folder = mkdtempSync(join(tmpdir(), "naccs-"));
  const [one, other] = [open(join(folder, "naccs.db")), open(join(folder, "naccs.db"))];
  onTestFinished(() => {
    for (const { database } of [one, other]) database.close();
    removeTree(folder);
  });
  const read = () => one.boxes.find(box)?.seals;

  expect(one.database.transaction(read)).toBeUndefined();
  other.boxes.insert({ name: box.name });
  expect(one.database.transaction(read)).toEqual([]);
  expect(read()).toEqual([]);
  other.boxes.seal();
  expect(read()).toEqual(["S"]);
});
