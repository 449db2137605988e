import { copyFileSync } from "node:fs";
import { join } from "node:path";
import type { Database } from "../src/store/database/database.js";
import { atMost, count, type Figure, inTurns, scratchFolder, serials, time } from "./measure.js";
import { billNumber, cargo, containerNumber, SampleCentre, sample } from "./samples.js";

const BILLS = 10_000;
const COPIES = 99;
const BILLS_PER_CALL = 1000;
const ROUNDS = 500;

const [amr, ahr, iml, mfr, dmf] = [
  sample("01-amr"),
  sample("02-ahr"),
  sample("03-iml"),
  sample("05-mfr"),
  sample("06-dmf"),
];
const [imi, pki, olc, cyo, bia] = [
  sample("07-imi"),
  sample("09-pki"),
  sample("10-olc"),
  sample("11-cyo"),
  sample("12-bia"),
];
const [ida, idc] = [sample("14-ida"), sample("15-idc")];
const TODAY = "20260401";

export function scale(): Figure[] {
  const [smallFile, largeFile] = [join(scratchFolder(), "naccs.db"), join(scratchFolder(), "naccs.db")];
  fill(new SampleCentre(smallFile));
  copyFileSync(smallFile, largeFile);
  multiply(new SampleCentre(largeFile).database);
  const [small, large] = [new SampleCentre(smallFile), new SampleCentre(largeFile)];

  const messages: Record<string, (serial: number) => Buffer> = {
    MFR: (serial) => mfr({ vessel: "DEMO2", ...cargo(BILLS + serial) }),
    IMI: (serial) => imi(callOf((serial * BILLS_PER_CALL) % BILLS)),
    IML: (serial) => iml({ masterBillNumber: billNumber(serial) }),
    BIA: (serial) => bia({ carryInDate: TODAY, units: [{ number: billNumber(serial), packages: "250" }] }),
    IDC: (serial) => idc({ declarationNumber: `31${String(serial + 1).padStart(8, "0")}0` }),
  };
  return Object.entries(messages).map(([procedure, message]) => {
    const timed = (centre: SampleCentre): (() => number) => {
      const waiting = serials(ROUNDS).map(message);
      return () => time(() => centre.send(waiting.pop() as Buffer));
    };
    const [many, few] = inTurns(ROUNDS, timed(large), timed(small));
    const measured = `${count(many * 1000)} µs; ${count(few * 1000)} µs with ${count(BILLS)}`;
    return { work: `${procedure} with ${count(BILLS * (COPIES + 1))} B/Ls`, measured, target: atMost(many / few, 1.5) };
  });
}

const callOf = (serial: number): object => ({ dischargePortSuffix: String(Math.floor(serial / BILLS_PER_CALL) || "") });

/** Every B/L is filed and on a manifest. The first have a house and a registered declaration each, and are on their way to the warehouse. */
function fill(centre: SampleCentre): void {
  const bills = serials(BILLS).map((serial) => ({ ...callOf(serial), ...cargo(serial) }));
  centre.sendAll(bills.map((bill, serial) => amr({ ...bill, masterFlag: serial < ROUNDS ? "M" : "" })));
  // A vessel holds 9,999 entries, so each call is discharged before the next is registered.
  for (let first = 0; first < BILLS; first += BILLS_PER_CALL) {
    const [call, entries] = [callOf(first), bills.slice(first, first + BILLS_PER_CALL)];
    centre.sendAll([
      ...entries.map((bill) => mfr(bill)),
      dmf(call),
      pki({ ...call, startDate: TODAY, endDate: TODAY }),
    ]);
  }
  for (const serial of serials(ROUNDS)) {
    centre.sendAll([
      ahr({ masterBillNumber: billNumber(serial), houseBillNumber: `DEMH${serial}` }),
      olc({ bills: [{ billNumber: billNumber(serial) }] }),
      cyo({ carryOutDate: TODAY, containerNumber: containerNumber(serial) }),
      ida({ billNumbers: [billNumber(serial)], packages: "250" }),
    ]);
  }
  centre.database.close();
}

/** The columns that tell one copy of a row from another. */
const NUMBERS = /^(billNumber|masterBillNumber|containerNumber|transportNumber|declarationNumber|number|vessel)$/;

/** The copy of a declaration must not pass for one of its branches, which differ in the last digit. */
const copyOf = (name: string): string =>
  name === "declarationNumber" ? `substr(${name}, 1, 10) || '-' || copy` : `${name} || '-' || copy`;

/**
 * Sending two million messages would take a quarter of an hour, so the rows that name a B/L, container or vessel are
 * copied under other numbers. Each copy sorts next to its original, which spreads the originals over every index.
 */
function multiply(database: Database): void {
  const names = (sql: string, ...parameters: string[]): string[] =>
    database
      .statement(sql)
      .pluck()
      .all(...parameters) as string[];
  database.execute("PRAGMA foreign_keys = OFF; PRAGMA journal_mode = OFF; PRAGMA cache_size = -2000000");
  // The counts that triggers keep are copied like any other row.
  const triggers = names("SELECT sql FROM sqlite_schema WHERE type = 'trigger'");
  for (const name of names("SELECT name FROM sqlite_schema WHERE type = 'trigger'"))
    database.execute(`DROP TRIGGER ${name}`);
  for (const table of names("SELECT name FROM sqlite_schema WHERE type = 'table'")) {
    const columns = names("SELECT name FROM pragma_table_info(?)", table).filter((name) => name !== "id");
    if (!columns.some((name) => NUMBERS.test(name))) continue;
    const copied = columns.map((name) => (NUMBERS.test(name) ? `iif(${name} = '', '', ${copyOf(name)})` : name));
    database.execute(`WITH RECURSIVE copies (copy) AS (SELECT 1 UNION ALL SELECT copy + 1 FROM copies WHERE copy < ${COPIES})
      INSERT INTO ${table} (${columns}) SELECT ${copied} FROM ${table} CROSS JOIN copies`);
  }
  database.execute(triggers.join(";"));
  if (database.statement("SELECT count(*) FROM cargo").pluck().get() !== BILLS * (COPIES + 1))
    throw new Error("Some B/Ls were not copied");
  database.close();
}
