import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { constants, deflateRawSync } from "node:zlib";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { DMF_TABLE, resultList } from "../importer/downloads.js";
import { drawnTable, PICTURE, pdfOf } from "../importer/pdfs.js";
import { HEADINGS, workbook } from "../importer/tables.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { dmf } from "../support/messages/manifest.js";
import { overlayFolder } from "../support/overlay.js";
import { TestCentre } from "../support/test-centre.js";

const bytesOf = (content) => (Array.isArray(content) ? strToU8(content.join("\n")) : content);
const zip = (files) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytesOf(content)]))));
const SMALL_HEAP = { ...process.env, NODE_OPTIONS: "--max-old-space-size=512" };

function importing(files, ...options) {
  const cwd = scratchFolder();
  return { cwd, ...naccs(["import", overlayFolder(files), "--out", "own", ...options], { cwd, env: SMALL_HEAP }) };
}

test("each file is told by its content, a bad one stops no other, and one report ends the run", () => {
  const { status, stdout, stderr, cwd } = importing({
    "a.txt": pdfOf([drawnTable([HEADINGS, "2,,荷札番号,TAG,an,12,,,M"])]),
    "qqq-03.pdf": pdfOf([PICTURE]),
    "b/lists.dat": zip({
      "inner.zip": zip({ "../../QQR": ["（QQR）", HEADINGS, "2,,甲,,an,1"] }),
      "/x_err.csv": resultList("QQS", "E0005,なし,0000,見本の説明。"),
    }),
    "dmf.csv": DMF_TABLE.join("\n"),
    "photo.png": Buffer.from("\x89PNG\r\n\x1a\n\0\0\0", "latin1"),
    "readme.txt": "Read me.",
  });
  expect(status).toBe(1);
  expect(stderr.trim().split("\n")).toHaveLength(7);
  expect(stdout).toMatch(/^Now exact \(3\)\n.*QQR: 1 items.*\n.*DMF: 5 items/);
  expect(stdout).toMatch(/Refused \(2\)\n.*a\.txt#page=1: neither a title.*\n.*qqq-03\.pdf: it is a scan/);
  expect(stdout).toMatch(/Passed over \(2\)\n.*photo\.png: it is neither.*\n.*readme\.txt: it has the headings of no/);
  expect(readdirSync(cwd)).toEqual(["own"]);
  expect(naccs(["explain", "QQS", "E0005", "--layouts", "own"], { cwd }).stdout).toContain(
    "NACCS: 見本の説明。 見本の処置。",
  );
});

test("decode shows NACCS's text for a reply, and the report speaks Japanese", () => {
  const { status, stdout, cwd } = importing(
    { "list.csv": resultList("DMF", "S0001,船舶コード,SEN,入力されていない。").join("\n") },
    "--lang",
    "ja",
  );
  expect([status, stdout.split("\n")[0]]).toEqual([0, "そのまま使えるもの (1)"]);
  const centre = new TestCentre({ layouts: new Layouts(join(cwd, "own")) });
  writeFileSync(join(cwd, "reply"), centre.send("1ACAR", "DMF", dmf({ vessel: "" })).exchange.outputs[0].bytes);
  expect(naccs(["decode", "reply", "--layouts", "own"], { cwd }).stdout).toMatch(
    /S0001.*NACCS: \[船舶コード\] 入力されていない。/,
  );
});

test("a path that is not there, or an --out that holds other files, stops the import before it writes", () => {
  const cwd = overlayFolder({ "dmf.csv": DMF_TABLE.join("\n") });
  expect(naccs(["import", "dmf.csv", "lost", "--out", "own"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("lost: no such file"),
  });
  expect(naccs(["import", "dmf.csv", "--out", "."], { cwd }).stderr).toContain("dmf.csv: a layout is a .yaml");
  expect(readdirSync(cwd)).toEqual(["dmf.csv"]);
});

/** A deflate stream that unpacks to so many megabytes of spaces. */
function inflating(megabytes) {
  const block = deflateRawSync(Buffer.alloc(1_000_000, " "), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([Buffer.from([0x78, 0x9c]), ...Array(megabytes).fill(block), Buffer.from([3, 0])]);
}

test("what is beyond the limits is refused under a heap of 512 MB", async () => {
  const parts = unzipSync(await workbook({ DMF: DMF_TABLE }));
  const withCell = (cell) => {
    const sheet = Buffer.from(parts["xl/worksheets/sheet1.xml"]).toString();
    return zip({
      ...parts,
      "xl/worksheets/sheet1.xml": [sheet.replace("</sheetData>", `<row r="5000">${cell}</row></sheetData>`)],
    });
  };
  const understated = zip({ "a.csv": Buffer.alloc(2_000_000) });
  understated.writeUInt32LE(10, understated.lastIndexOf("PK\x01\x02") + 24);

  const { stdout, cwd } = importing({
    "1.xlsx": withCell('<c r="XFD5000"><v>1</v></c>'),
    "2.zip": zip({ "a.csv": Buffer.alloc(30_000_001) }),
    "3.zip": understated,
    "4.zip": zip({ a: zip({ b: zip({ c: zip({ d: ["x"] }) }) }) }),
    "5.pdf": pdfOf([inflating(2000)]),
    "6.html": `<table>${'<tr><td colspan="1000" rowspan="1000">x'.repeat(3000)}`,
    "7.csv": "x\n".repeat(200_001),
    "styled.xlsx": withCell('<c r="XFD5000" s="0"/>'),
  });
  expect(stdout.match(/Refused \(7\)\n([\s\S]*?)\n\n/)[1].split("\n")).toEqual(
    [
      "2,000,000 cells",
      "more than 30 MB",
      "too many bytes",
      "3 levels deep",
      "or 300 MB",
      "2,000,000 cells",
      "200,000 rows",
    ].map((limit) => expect.stringContaining(limit)),
  );
  expect(existsSync(join(cwd, "own/procedures/DMF.yaml"))).toBe(true);
});
