import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { itemsOf } from "../../src/wire/layout/lines.js";
import { DMF_TABLE, importer } from "./downloads.js";

const FILE = "procedures/DMF.yaml";
const RENAMED = DMF_TABLE.map((line) => line.replace("入港年月日,ARD", "入港予定日,ETA"));
const NEWER = [...RENAMED, "7,予備,YOB,an,3"];
const pathsIn = (out) => itemsOf(new Layouts(out).procedure("DMF").nodes).map(({ path }) => path);

test("a table that lacks a needed item loads, and the report suggests its key until the user has given it", async () => {
  const { run, edit, read, out } = importer();
  const first = await run({ "dmf.csv": RENAMED });
  expect(first).toMatchObject({
    defect: undefined,
    hand: [expect.stringContaining("6 ETA 入港予定日 may be `key: arrivalDate`")],
  });

  edit(FILE, "no: 6,", "no: 6, key: arrivalDate,");
  const edited = read(FILE);
  expect(await run({ "dmf.csv": RENAMED })).toMatchObject({ hand: [], exact: [expect.any(String)] });
  expect(read(FILE)).toBe(edited);
  expect(pathsIn(out)).toContain("arrivalDate");
});

test("a newer table takes over the settings and comments of the user's rows, and other settings stay", async () => {
  const { run, edit, read, out } = importer();
  await run({ "dmf.csv": RENAMED });
  edit(FILE, /no: 6,(.*\}).*/, "no: 6, key: arrivalDate,$1 # asked the carrier");
  edit(FILE, /$/, "rules:\n  manifestSubmitted: E0012\n");
  await run({ "dmf.csv": NEWER });
  expect(pathsIn(out).slice(-2)).toEqual(["arrivalDate", "extra.item7"]);
  expect(read(FILE)).toMatch(/# asked the carrier\n[\s\S]*manifestSubmitted: E0012/);
});

test("rows that the user has added keep the table as it is, until --force", async () => {
  const { run, edit, read, out } = importer();
  await run({ "dmf.csv": RENAMED });
  edit(FILE, "items:\n", "items:\n  - arrivalDate\n");
  const edited = read(FILE);
  expect((await run({ "dmf.csv": NEWER })).hand).toEqual([expect.stringContaining("Your `items` stays")]);
  expect(read(FILE)).toBe(edited);
  await run({ "dmf.csv": NEWER }, { force: true });
  expect(pathsIn(out)).toContain("extra.item7");
});

test("the user's own file for a layout is left alone", async () => {
  const { run, out } = importer();
  await run({ "ports.csv": ["国連LOCODE,名称", "KRQ0Q,MIHON"] });
  writeFileSync(join(out, "mine.json"), '{ "code": "DMF" }');
  expect(await run({ "dmf.csv": DMF_TABLE })).toMatchObject({
    defect: undefined,
    hand: [expect.stringContaining("mine.json is your own file")],
  });
});

test("an entry of a list that the user has changed or deleted stays so", async () => {
  const { run, edit, out } = importer();
  const ports = (name) => ({
    "ports.csv": ["国連LOCODE,名称", ...["KRQ0Q", "KRQ1Q", "KRQ2Q"].map((code) => `${code},${name}`)],
  });
  await run(ports("OLDER"));
  edit("lists/codes/ports.json", /"OLDER"(.*\n).*\n/, '"MINE"$1');
  await run(ports("NEWER"));
  const { codes } = new Layouts(out).table("ports");
  expect([codes.KRQ0Q?.name, codes.KRQ1Q?.name, codes.KRQ2Q?.name]).toEqual(["MINE", undefined, "NEWER"]);
});

test("of two tables for one layout the later is taken, and the report says so", async () => {
  const { run, out } = importer();
  const { passed } = await run({ "a.csv": DMF_TABLE, "b.csv": NEWER });
  expect(passed).toEqual([expect.stringMatching(/a\.csv: .*b\.csv has another table/)]);
  expect(pathsIn(out)).toContain("extra.item7");
});

test("a layout file goes in as it is, as YAML or JSON", async () => {
  const { run, out } = importer();
  const { refused } = await run({
    "theirs/one": { code: "DMF", rules: { manifestSubmitted: "E0012" } },
    "theirs/two.yaml": "code: MFR\nrules: { noSuchRule: E0001 }\n",
    "theirs/codes/ports.yaml": "codes: { KRQ0Q: MIHON }\n",
  });
  expect(refused).toEqual([expect.stringContaining("two.yaml:2: rules.noSuchRule")]);
  const layouts = new Layouts(out);
  expect([
    layouts.procedure("DMF").rules.get("manifestSubmitted").code,
    layouts.table("ports").codes.KRQ0Q.name,
  ]).toEqual(["E0012", "MIHON"]);
});
