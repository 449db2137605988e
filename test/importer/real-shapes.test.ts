import { describe, expect, test } from "vitest";
import { itemsOf } from "../../src/wire/layout/lines.js";
import { defectsIn, HEADINGS, itemsIn, layouts, read } from "./tables.js";

const flat = (entries) => entries.flatMap((entry) => (entry.items ? flat(entry.items) : entry));

describe("text that was copied from a PDF", () => {
  const heading = "項番 欄 項目名 ID 属性 桁 繰1 繰2 条件 コード 入力条件/形式";
  const table = [
    HEADINGS,
    "2,,荷札番号,TAG,an,12,,,M",
    "3,20,B/L番号,BL_,an,35,,,C",
    "4,*,記号,,sn,35,5,,C",
    "5,*,個数（1）,NO,n,8(2),*,,C",
  ];

  test.each([
    [
      "row by row",
      [
        heading,
        "1 入力共通項目 an 398 M",
        "2 荷札番号 TAG an 12 M 見本, 注記",
        "3 20 B/L番号 BL_ an 35 C",
        "4 * 記号 sn 35 5 C",
        "5 * 個数(1) NO n 8(2) * C",
      ],
    ],
    [
      "with wrapped cells, numbered remarks and a page break",
      [
        heading,
        "2 荷札",
        "番号 TAG an 12 M 次のいずれか",
        "1 甲",
        "3 乙",
        "３ ２０ Ｂ／Ｌ番号 BL_ an 35 C",
        "- 1 -",
        heading,
        "4 * 記号 sn 35 5 C",
        "5 * 個数(1) NO",
        "n 8(2) * C 注記",
      ],
    ],
    [
      "a cell on each line",
      `${heading} 2 荷札番号 TAG an 12 M 3 20 B/L番号 BL_ an 35 C 4 * 記号 sn 35 5 C 5 * 個数(1) NO n 8(2) * C`.split(
        " ",
      ),
    ],
  ])("%s", async (_, lines) => {
    const { tables } = await read(["業務名（業務コード） 見本登録（ＱＱＲ）", ...lines], { name: "copy.txt" });
    expect(tables).toMatchObject([{ title: { code: "QQR", name: "見本登録" }, items: await itemsIn(table) }]);
  });

  test.each([
    [["2 甲 an 1 M", "3 乙 1 M", "4 丙 an 1 M"], "item 3 is missing"],
    [["2 甲 an 1 M", "3 乙 1 M"], "属性 of item 3 is empty"],
  ])("a row that has lost a cell is reported: %j", async (rows, defect) => {
    expect((await defectsIn([heading, ...rows]))[0]).toContain(defect);
  });
});

describe("a guide without 属性", () => {
  const heading = "項番（※1）\t項目名\t区分（※2）\t桁数\t内容";

  test("that lists some items changes those alone, and says what it cannot place", async () => {
    const { tables, notes } = await read([heading, "3\t船舶コード\tM\t12\t見本", "9\t見本の項目\tC\t4\t見本"], {
      name: "mfr-guide.tsv",
    });
    const ours = itemsOf(layouts.procedure("MFR").nodes);
    expect(flat(tables[0].items).map(({ key, width }) => [key, width])).toEqual(
      ours.map(({ path }) => [path, path === "vessel" ? 12 : undefined]),
    );
    expect(notes.at(-1)).toContain("見本の項目 is none of our items");
  });

  test("that lists every item gives the order, and keeps our repetitions", async () => {
    const { nodes } = layouts.procedure("MFR");
    const [first, second, ...rest] = itemsOf(nodes);
    const rows = [second, first, { name: "予備", width: 2 }, ...rest].map(
      ({ name, width }, index) => `${index + 2}\t${name}\tC\t${width}`,
    );
    const items = await itemsIn([heading, ...rows], { name: "MFR.tsv" });
    expect(items.slice(0, 3)).toMatchObject([{ name: second.name }, { name: first.name }, { name: "予備", attr: "j" }]);
    expect(items.at(-1).repeat).toBe(nodes.at(-1).count);
  });

  test("is refused for a layout that we do not have", async () => {
    expect((await defectsIn([heading, "2\t甲\tM\t1"]))[0]).toContain("no column is headed 属性");
  });
});

test("a title with two codes gives two tables, and columns of ○ say nothing of what is required", async () => {
  const { tables } = await read([
    "出力情報名（出力情報コード）,見本情報（ＳＱＱ００９／ＡＱＱ１３９）",
    "項番,項目名,属性,桁,条件,コード,出力条件/形式,カンマ編集,未知の印,分割非表示",
    "2,甲,n,8,M,,,○,○,",
    "3,乙,n,8,M,,,,,○",
    "4,丙,n,8,C,,,○,○,○",
  ]);
  expect(tables.map(({ target, items }) => [target.code, ...items.map(({ required }) => required)])).toEqual([
    ["SQQ009", true, true, false],
    ["AQQ139", true, true, false],
  ]);
});

test.each([
  ["見本通知情報（SQD1AG）", "SQD1AG2.csv", "SQD1AG2", "SQD1AG"],
  ["見本通知情報（AQD2FG3）", "table.csv", "AQD2FG3", "AQD2FG"],
  [`${layouts.output("SZZ103").name}（SQQ999）`, "table.csv", "SQQ999", "SZZ103"],
])("the output %s in %s is %s, in the file for %s", async (title, name, code, file) => {
  const [table] = (await read([title, HEADINGS, "2,,甲,,an,1"], { name })).tables;
  expect([table.title.code, table.target.code]).toEqual([code, file]);
});

test("a range of IDs is one ID that ends in its occurrence", async () => {
  const items = await itemsIn([HEADINGS, "2,,甲,ML1～ML5,an,1,5", "3,,乙,H01～H50,an,1,50"]);
  expect(flat(items).map(({ id }) => id)).toEqual(["ML_", "H__"]);
});
