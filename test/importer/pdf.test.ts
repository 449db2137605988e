import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { drawnTable, PICTURE, pdfOf, textAt } from "./pdfs.js";
import { defectsIn, HEADINGS, itemsIn, read } from "./tables.js";

const sample = (name) => readFileSync(packagePath(`test/data/pdf/${name}`));
const name = "QQQ.pdf";
const ROWS = [
  "1,,入力共通項目,,an,398,,,M",
  "2,,荷札番号,TAG,an,12,,,M",
  "3,20,個数,NO,n,8,,,C",
  "4,*,記号,MRK,sn,35,,,C",
];
const EXPECTED = await itemsIn([HEADINGS, ...ROWS]);

test.each(["chromium.pdf", "libreoffice.pdf"])("%s gives the table that it was printed from", async (file) => {
  const { tables, notes } = await read(sample(file), { name: "table.pdf" });
  const [{ title, items }] = tables;
  expect(title).toMatchObject({ code: "QQQ01", name: "見本情報登録" });
  expect(items).toEqual(await itemsIn(sample("table.html")));
  expect(items[1].name).toBe("長い名前の項目で、欄の幅に収まらず折り返すもの（西口）");
  expect(items[3]).toMatchObject({ no: 5, decimals: 3 });
  expect(items[4]).toMatchObject({ repeat: 10, items: [{ id: "S_" }, { id: "N_" }] });
  // Its count is one merged cell, which runs over two page breaks.
  expect([items[6].repeat, items[6].items.at(-1).no, items[7].no]).toEqual([99, 30, 31]);
  expect(notes).toEqual([]);
});

test.each([
  ["in a font that is not embedded", [drawnTable([HEADINGS, ...ROWS])]],
  ["without rules", [drawnTable([HEADINGS, ...ROWS], { isRuled: false })]],
  [
    "whose second page has no headings, between page numbers and before a page of notes",
    [
      drawnTable([HEADINGS, ...ROWS.slice(0, 2)]) + textAt(20, 20, "3"),
      drawnTable(ROWS.slice(2)),
      textAt(20, 700, "5 備考（QQR）"),
    ],
  ],
  [
    "with a row that a page break cuts before its number",
    [
      drawnTable([HEADINGS, ROWS[0], ",,荷札,,,,,,"]),
      drawnTable([HEADINGS, "2,,番号,TAG,an,12,,,M", ...ROWS.slice(2)]),
    ],
  ],
  [
    "whose column of marks has no rules",
    [
      drawnTable([HEADINGS, ...ROWS.slice(0, 2), "3,20^2,個数,NO,n,8,,,C", "4,^,記号,MRK,sn,35,,,C"]) +
        textAt(101, 646, "*"),
    ],
  ],
])("a table %s is read", async (_, pages) => {
  expect(await itemsIn(pdfOf(pages), { name })).toEqual(EXPECTED);
});

test.each([
  ["its title", ""],
  ["its title and headings", drawnTable([HEADINGS])],
])("a table that leaves %s on the page before is known by that title", async (_, stranded) => {
  const table = drawnTable([HEADINGS, ...ROWS]);
  const pdf = pdfOf([textAt(20, 780, "業務名（QQA）") + table, textAt(20, 780, "業務名（QQB）") + stranded, table]);
  const { tables } = await read(pdf, { name: "tables.pdf" });
  expect(tables.map(({ title, items }) => [title.code, items])).toEqual([
    ["QQA", EXPECTED],
    ["QQB", EXPECTED],
  ]);
});

test("a page that is stored on its side is read as it is shown", async () => {
  const pdf = pdfOf([`0 1 -1 0 800 0 cm\n${drawnTable([HEADINGS, ...ROWS])}`], { rotate: 90 });
  expect(await itemsIn(pdf, { name })).toEqual(EXPECTED);
});

test("a merged count that may go on over a page break gets a note", async () => {
  const first = drawnTable([HEADINGS, "2,9^2,甲,,an,1,,,", "3,^,乙,,an,1,,,"]);
  const { notes } = await read(pdfOf([first, drawnTable([HEADINGS, "4,,丙,,an,1,,,"])]), { name });
  expect(notes).toEqual([expect.stringMatching(/^QQQ\.pdf#page=2: note: a merged cell of 欄 .* above item 4/)]);
});

test.each([
  ["a scan", pdfOf([PICTURE]), "it is a scan"],
  [
    "a scan with recognised text",
    pdfOf([`${PICTURE}3 Tr\n${drawnTable([HEADINGS, ...ROWS], { isRuled: false })}`]),
    "it is a scan",
  ],
  ["a download that was cut short", pdfOf([drawnTable(ROWS)]).subarray(0, 300), "it is a PDF that cannot be read"],
  ["too many pages", pdfOf(Array(301).fill("")), "more than 300 pages"],
  ["too many lines", pdfOf(["0 0 m 9 0 l S\n".repeat(50_001)]), "page 1 has more than 50,000"],
])("%s is refused, and the next file is read", async (_, pdf, problem) => {
  expect(await defectsIn(pdf, { name })).toEqual([expect.stringContaining(problem)]);
  expect(await itemsIn(pdfOf([drawnTable([HEADINGS, ...ROWS])]), { name })).toEqual(EXPECTED);
});
