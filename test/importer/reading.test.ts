import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { defectsIn, HEADINGS, itemsIn, read, workbook } from "./tables.js";

const HEADER = "1,,入力共通項目,,an,398,,,M";
const ROWS = [
  "2,,倉庫コード（搬入先）,WHC,an,5,,,M",
  "3,20,荷札番号,TAG,an,12,,,C",
  "4,*,封印番号,SL_,an,15,3,,F",
  "5,*,実測重量,WGT,n,10(3),,,M",
];
const TABLE = [HEADINGS, HEADER, ...ROWS];
const ITEMS = [
  { no: 2, name: "倉庫コード（搬入先）", id: "WHC", attr: "an", width: 5, required: true },
  {
    repeat: 20,
    items: [
      { no: 3, name: "荷札番号", id: "TAG", attr: "an", width: 12, required: false },
      { repeat: 3, items: [{ no: 4, name: "封印番号", id: "SL_", attr: "an", width: 15, required: false }] },
      { no: 5, name: "実測重量", id: "WGT", attr: "n", width: 10, decimals: 3, required: true },
    ],
  },
];

const edited = (from, to) => [TABLE.join("\n").replaceAll(from, to)];
const encoded = (encoding, options) => iconv.encode(TABLE.join("\r\n"), encoding, options);
const fullWidth = (character) => String.fromCharCode(character.charCodeAt(0) + 0xfee0);

describe("the same items come from", () => {
  test.each([
    ["CSV", TABLE],
    ["TSV", edited(",", "\t")],
    ["semicolons", ["sep=;", ...edited(",", ";")]],
    ["Shift_JIS", encoded("Shift_JIS")],
    ["UTF-8 with a mark", encoded("utf8", { addBOM: true })],
    ["UTF-16", encoded("utf16le", { addBOM: true })],
    ["full-width letters and digits", edited(/[\w*()]/g, fullWidth)],
    ["half-width kana and spaced letters", edited("コード（搬入先）,WHC", "ｺｰﾄﾞ (搬入先),W H C")],
    ["titles and empty rows", ["荷札登録, 第2版", "", HEADINGS, ",,,", HEADER, "", ...ROWS, ",,"]],
    ["a table without the header", [HEADINGS, ...ROWS]],
    ["headings over two rows", ["項,欄,項目名,ID,属,桁,繰,,条件", "番,,,,性,,1,2,登録", HEADER, ...ROWS]],
    ["a cell that wraps", edited("荷札番号", '"荷札\n番号"')],
    ["a cell that wraps onto the next row", edited("荷札番号,TAG,an,12,,,C", "荷札,TAG,an,12,,,C\n,,番号")],
    ["a header whose name is damaged", edited("入力共通項目", "入カ共通頂目")],
    ["Cyrillic marks", edited(/,M$/gm, ",\u041c")],
    [
      "繰1 and 繰2",
      [HEADINGS, ROWS[0], "3,,荷札番号,TAG,an,12,20,,C", "4,,封印番号,SL_,an,15,*,3,F", "5,,実測重量,WGT,n,10(3),*,,M"],
    ],
    [
      "decimals in words",
      [`${HEADINGS},入力条件/形式`, ...ROWS.slice(0, 3), "5,*,実測重量,WGT,n,10,,,M,小数点以下第３位まで"],
    ],
    ["decimals in a column", [`${HEADINGS},小数`, ...ROWS.slice(0, 3), "5,*,実測重量,WGT,n,10,,,M,3"]],
    [
      "pages, the second with damaged headings",
      [
        ...TABLE.slice(0, 4),
        ",,- 1 -",
        "業務名,荷札登録",
        ",,,7,区分",
        "項番,,項目名,ID,属性,桁,縁 1,縁 2,条件",
        ...ROWS.slice(2),
      ],
    ],
  ])("%s", async (_, content) => {
    expect(await itemsIn(content)).toEqual(ITEMS);
  });

  test("a workbook with a cover and a page on each sheet", async () => {
    const bytes = await workbook({ 表紙: ["項目表"], 前: TABLE.slice(0, 4), 後: [HEADINGS, ...ROWS.slice(2)] });
    const { tables, notes } = await read(bytes, { name: "QQQ.xlsx" });
    expect(tables.map(({ items }) => items)).toEqual([ITEMS]);
    expect(notes).toEqual([expect.stringMatching(/^QQQ.xlsx\[表紙\]: note: .* left out/)]);
  });

  test("merged cells", async () => {
    const rows = [
      "項番^2,欄^2,項目名^2,ID^2,属性^2,桁^2,繰,繰,条件^2",
      ",,,,,,1,2,",
      "2^2,,倉庫コード,WHC^2,an^2,5^2,,,M^2",
      ",,（搬入先）,,,,,,",
      "3,20^3,荷札番号,TAG,an^2,12,,,C^2",
      "4,,封印番号,SL_,,15,3,,",
      "5,,実測重量,WGT,n,10(3),,,M",
    ];
    expect(await itemsIn(await workbook({ 表紙: ["項目表"], 表: rows }))).toEqual(ITEMS);
  });
});

test("an item is required if every case says M, wherever its marks have drifted", async () => {
  const rows = [
    "項番,項目名,属性,桁,登録,,取消,",
    "2,甲,an,1,M,,M,",
    "3,乙,an,1,,M,,M",
    "4,丙,an,1,M,,X,",
    "5,丁,an,1,M,,,",
  ];
  expect((await itemsIn(rows)).map(({ required }) => required)).toEqual([true, true, false, false]);
});

test("a table without conditions or a header leaves the first alone and counts the second", async () => {
  const { tables, notes } = await read(["項番,項目名,属性,桁", "1,Numéro à quai,an,4"]);
  expect(tables[0].items).toEqual([{ no: 2, name: "Numéro à quai", attr: "an", width: 4 }]);
  expect(notes).toEqual([expect.stringContaining("goes up by 1")]);
});

test("rows that are joined or left out are noted", async () => {
  const { notes } = await read([HEADINGS, ",,【共通部】", ROWS[0], ",,予備", "（注1）予備は使わない", "作成 総務課"]);
  expect(notes).toEqual([
    'QQQ.csv:2: note: not an item, so left out: "【共通部】"',
    'QQQ.csv:4: note: read as the rest of the row above, whose name is then "倉庫コード（搬入先）予備".',
    'QQQ.csv:5: note: not an item, so left out: "（注1）予備は使わない"',
    'QQQ.csv:6: note: not an item, so left out: "作成 総務課"',
  ]);
});

describe("a row that cannot be read is named", () => {
  test.each([
    ["TAG,an", "TAG,", ":4: column E, 属性 of item 3 is empty. Write an, n, sn or j."],
    ["an,12", "an,l2", ':4: column F, 桁 of item 3 is "l2". Write the width'],
    ["an,12", "an,1 2", ':4: column F, 桁 of item 3 is "1 2".'],
    ["an,12", "an,12.3", ':4: column F, 桁 of item 3 is "12.3".'],
    ["an,12", "an,12(3)", ':4: column E, 属性 of item 3 is "an". Only n has decimals.'],
    ["荷札番号", "", ":4: column C, 項目名 of item 3 is empty."],
    ["TAG", "荷札", ':4: column D, ID of item 3 is "荷札".'],
    [",,,C", ",,,Ī", ':4: column I, a condition of item 3 is "Ī". Write M, C, F or X'],
    ["3,20", "3,2O", ':4: column B, 欄 of item 3 is "2O". Write the count'],
    ["3,20", "3,*", ':4: column B, 欄 of item 3 is "*". No repetition is open here.'],
    ["15,3,", "15,3,2", ':5: column H, 繰2 of item 4 is "2". Repetitions go two levels deep at most.'],
    ["3,20", ",20", ':4: column A, 項番 "": not a number. Write 3'],
    ["5,*", "8,*", ':6: column A, 項番 "8": items 5 to 7 are missing before it.'],
    ["5,*", "4,*", ':6: column A, 項番 "4": 5 is due here.'],
    ["属性", "型", ":1: no column is headed 属性."],
    ["欄", "明細", ":1: column B, it seems to mark repetitions."],
    ["繰2", "桁", ":1: column H, an earlier column has this heading too."],
    ["荷札番号", '"荷札番号', ":4: a quotation mark is never closed."],
  ])("%s as %s", async (from, to, defect) => {
    const defects = (await defectsIn(edited(from, to))).filter((line) => line !== "Nothing was imported.");
    expect(defects).toEqual([expect.stringContaining(`QQQ.csv${defect}`)]);
  });

  test("with every row of a repetition that may have lost its mark, by the line on which it starts", async () => {
    const rows = [HEADINGS, '2,9,"甲\n一",,an,1', "3,,乙,,an,1", "4,,丙,,an,1", "5,*,丁,,an,1", "6,,戊,,an,1"];
    expect(await defectsIn(rows)).toEqual([
      expect.stringContaining(":4: column B, 欄 of item 3 is empty. Write * if it repeats with item 2"),
      expect.stringContaining(":5: column B, 欄 of item 4 is empty."),
      expect.stringContaining(":7: column B, 欄 of item 6 is empty. Rows above it have lost their *."),
      "Nothing was imported.",
    ]);
  });
});

test.each([
  ["", "it holds no item table"],
  ["%PDF-1.7", "it is a PDF"],
  ["\xd0\xcf\x11\xe0", "it is an old .xls workbook"],
  ["PK\x03\x04 cut short", "it cannot be read as a workbook"],
])("a file that starts with %j is refused", async (start, problem) => {
  expect(await defectsIn(Buffer.from(start, "latin1"))).toEqual([expect.stringContaining(`QQQ.csv: ${problem}`)]);
});

describe("the code", () => {
  const rows = [HEADINGS, ...ROWS];
  test.each([
    ["業務名（業務コード）,積荷（ＣＹ）情報（Ｍ Ｆ Ｒ）", "table.csv", undefined, "procedures MFR items"],
    ["業務コード,QQQ01", "MFR.csv", undefined, "procedures QQQ01 items"],
    ["出力情報名,照会（IMI）の結果（SAS0850）", "table.csv", undefined, "outputs SAS085 items"],
    ["処理結果通知（*SMFR）", "table.csv", undefined, "procedures MFR notice"],
    ["NACCS EDI", "mfr_項目表.csv", undefined, "procedures MFR items"],
    ["積荷（MFR）", "table.csv", "mfa", "procedures MFA items"],
  ])("of %s in %s", async (title, name, code, expected) => {
    const [{ target }] = (await read([title, ...rows], { name, code })).tables;
    expect(`${target.folder} ${target.code} ${target.section}`).toBe(expected);
  });

  test.each([
    [rows, {}, "neither a title nor the file's name says"],
    [["MFR・MFA", ...rows], {}, "may be for MFR or MFA"],
    [TABLE, { code: "SAS085" }, "the table of an input, which SAS085 is not"],
    [TABLE, { code: "../x" }, "not a code"],
    [TABLE, { sheet: "表" }, "It is not a workbook"],
    [["（MFR）", ...rows, "業務名（MFR）", ...rows], {}, "a second table for MFR"],
  ])("is not guessed: %#", async (content, choice, problem) => {
    expect(await defectsIn(content, { name: "table.csv", ...choice })).toEqual([expect.stringContaining(problem)]);
  });
});
