import iconv from "iconv-lite";
import { expect, onTestFinished, test } from "vitest";
import { createCentre } from "../../src/index.js";
import { explainResults, meaningsOf } from "../../src/inspection/explanation.js";
import { buildRegistry, readRegistryFile } from "../../src/registry/load.js";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { serveConsole } from "../support/console.js";
import { dmf, mfr } from "../support/messages/manifest.js";
import { START, TestCentre } from "../support/test-centre.js";
import { DMF_TABLE, importer, resultList } from "./downloads.js";

const shiftJis = (lines) => iconv.encode(lines.join("\r\n"), "Shift_JIS");

function sender(layouts) {
  const centre = createCentre({ clock: START, layouts });
  onTestFinished(centre.close);
  return (procedure, items) => {
    const [notice] = centre.send({ header: { user: "1ACAR", procedure }, items }).outputs;
    return Buffer.from(notice.bytes).toString("latin1").split("\r\n")[1].trim();
  };
}

test("plain wording and an item's ID bind a code to our check, and the centre gives it", async () => {
  const { run, out } = importer();
  const rows = [
    "S0001,入港年月日,ARD,入港年月日が入力されていない。",
    "S0002,船舶コード,SEN,船舶コードに使用できない文字が入力されている。",
    "S0003,船卸港コード,DPR,入力された船卸港コードがシステムに登録されていない。",
  ];
  const { exact } = await run({ "a_err.csv": shiftJis(resultList("DMF", ...rows)), "b.csv": DMF_TABLE });
  expect(exact.at(-1)).toContain("given by 3 more checks");
  expect(sender(out)("DMF", dmf({ vessel: "demo", dischargePort: "JPQ0Q", arrivalDate: "" }))).toBe(
    "S0002-SEN -0000S0003-DPR -0000S0001-ARD -0000",
  );
});

test.each([
  ["a condition", "S0001,船舶コード,SEN,訂正の場合に船舶コードが入力されていない。"],
  ["an alternative", "S0001,船舶コード,SEN,船舶コードが入力されていないか、または誤っている。"],
  ["a name without its ID", "S0001,船舶コード,ZZZ,船舶コードが入力されていない。"],
  ["another item in its text", "S0001,船舶コード,SEN,船卸港枝番が入力されていない。"],
  ["a class other than S", "E0001,船卸港コード,DPR,船卸港コードが登録されていない。"],
  ["a rival", "S0001,船舶コード,SEN,入力されていない。", "S0002,船舶コード,SEN,未入力である。"],
  ["wording that tells nothing", "S0001,船舶コード,SEN,見本の説明。"],
])("a code with %s is only suggested", async (_, ...rows) => {
  const { run, read } = importer();
  const { hand } = await run({ "list.csv": resultList("DMF", ...rows) });
  expect(hand).toEqual([expect.stringMatching(/by 0 more checks.*\n.*suggestion/)]);
  expect(read("procedures/DMF.yaml")).toMatch(/^code: DMF\nrules:\n( {2}# \S+: [SE]000\d # .*\n)+$/);
});

test("a suggestion takes effect once it is uncommented, and stays so when the list grows", async () => {
  const { run, edit, out, read } = importer();
  const row = "E0012,なし,0000,積荷目録がすでに提出されている。";
  await run({ "list.csv": resultList("DMF", row) });
  edit("procedures/DMF.yaml", "# manifestSubmitted", "manifestSubmitted");
  await run({ "list.csv": resultList("DMF", row, "S0001,船舶コード,SEN,入力されていない。") });
  expect(read("procedures/DMF.yaml").match(/manifestSubmitted/g)).toHaveLength(1);

  const send = sender(out);
  send("MFR", mfr());
  send("DMF", dmf());
  expect([send("DMF", dmf()), send("DMF", dmf({ vessel: "" }))].map((slot) => slot.slice(0, 5))).toEqual([
    "E0012",
    "S0001",
  ]);
});

test("a list that came first is bound when a table brings the IDs", async () => {
  const { run, out } = importer();
  await run({ "list.csv": resultList("DMF", "S0007,到着日,AR2,到着日が入力されていない。") });
  await run({ "table.csv": DMF_TABLE.map((line) => line.replace("ARD", "AR2")) });
  expect(sender(out)("DMF", dmf({ arrivalDate: "" }))).toBe("S0007-AR2 -0000");
});

test("a web page gives NACCS's text for procedures that we do not simulate, and for the system", async () => {
  const table = (title, ...rows) =>
    `<h2>${title}</h2><table><tr><th>処理結果コード<th>項目<th>項目略称<th>内容<th>処置${rows.map((row) => `<tr><td>${row.join("<td>")}`).join("")}</table>`;
  const page = [
    "<html><style>td { color: red }</style>",
    table(
      "&lt;QQQ&gt;",
      ["R0002", "甲<br>乙", "GCD<br>ML1～ML3", "甲が<br>ない。", "甲を入力する。"],
      ["R0002", "なし", "0000", "別の意味。", "－"],
    ),
    table("＜SYS＞", ["A0013", "なし", "0000", "見本の障害。", "待つ。"]),
  ];
  const { run, out } = importer();
  expect((await run({ "Gateway/any name": shiftJis(page) })).exact).toEqual([expect.stringContaining("QQQ, SYS")]);
  const said = (procedure, slot) => meaningsOf(explainResults(new Layouts(out), procedure, slot)[0]);
  expect(said("QQQ", "R0002-ML2 -0001")).toEqual(["NACCS: [甲、乙] 甲がない。 甲を入力する。"]);
  expect(said("QQQ", "R0002")).toHaveLength(2);
  expect(said("MFR", "A0013")).toEqual(["NACCS: 見本の障害。 待つ。"]);
});

test("bonded areas join the registry's, with their Japanese names", async () => {
  const rows = [
    "保税蔵置場,本関,○,,,1AW98,MIHON SOKO,見本倉庫,見本県1,1AZ99,倉庫",
    "保税蔵置場,本関,○,,,9ZW01,REI SOKO,例倉庫,見本県2,1ACAR,倉庫",
    "保税蔵置場,本関,○,,,1AWHS,OTHER NAME,別名倉庫,見本県3,,倉庫",
  ];
  const { run, out } = importer();
  await run({ "download.csv": shiftJis(rows) });
  const { bondedAreas } = buildRegistry(new Layouts(out), readRegistryFile());
  expect(bondedAreas.get("1AW98")).toMatchObject({
    name: "MIHON SOKO",
    nameJa: "見本倉庫",
    office: "1A",
    manager: undefined,
  });
  expect(bondedAreas.get("9ZW01")).toMatchObject({ office: "1A", manager: "1ACAR" });
  expect(bondedAreas.get("1AWHS")).toMatchObject({ nameJa: "別名倉庫", manager: "1AWHS" });
});

test.each([
  [
    "a.csv",
    ["項番,国名コード,IATA,国連LOCODE,都市名,和名", "1,JP,Q0Q,JPQ0Q,Mihon,見本", "2,JP,,JPQ1Q,Rei,例"],
    "ports",
    "JPQ0Q",
    { name: "MIHON", nameJa: "見本" },
  ],
  [
    "iatalocode.csv",
    ["JPQ0Q,A NAME OF MORE THAN TWENTY,見本"],
    "ports",
    "JPQ0Q",
    { name: "", longName: "A NAME OF MORE THAN TWENTY" },
  ],
  ["gensanchi.csv", ["コード,名称", "JP,日本", "QZ,見本国"], "countries", "JP", { name: "JAPAN", nameJa: "日本" }],
  ["b.csv", ["USD,米ドル", "EUR,ユーロ", "JPY,円"], "currencies", "EUR", { nameJa: "ユーロ" }],
  ["berths.csv", ["バースコード,名称", "B01,第一岸壁"], "berths", "B01", { nameJa: "第一岸壁" }],
])("the code table in %s is told by its content or name", async (name, lines, table, code, entry) => {
  const { run, out } = importer();
  await run({ [name]: shiftJis(lines) });
  expect(new Layouts(out).table(table).codes[code]).toMatchObject(entry);
});

test("an imported port is accepted", async () => {
  const { run, out } = importer();
  expect(sender(undefined)("MFR", mfr({ loadingPort: "KRQ0Q" }))).toMatch(/^S/);
  await run({ "ports.csv": ["国連LOCODE,名称", "KRQ0Q,MIHON"] });
  expect(sender(out)("MFR", mfr({ loadingPort: "KRQ0Q" }))).toMatch(/^00000/);
});

test("the console shows NACCS's text beside a refusal, as text", async () => {
  const { run, out } = importer();
  await run({ "list.csv": resultList("DMF", "S0001,<i>船舶</i>,SEN,入力されていない。") });
  const { centre, url } = await serveConsole(new TestCentre({ layouts: new Layouts(out) }));
  centre.send("1ACAR", "DMF", dmf({ vessel: "" }));
  const page = await (await fetch(`${url}/journal/1`, { headers: { Accept: "text/html" } })).text();
  expect(page).toContain("NACCS: [&lt;i&gt;船舶&lt;/i&gt;] 入力されていない。 見本の処置。");
});
