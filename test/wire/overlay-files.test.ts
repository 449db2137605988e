import { expect, test } from "vitest";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { itemsOf } from "../../src/wire/layout/lines.js";
import { bindItems } from "../../src/wire/overlay/binding.js";
import { overlayFolder, tableOf } from "../support/overlay.js";
import { layouts } from "../support/test-centre.js";

const load = (files) => new Layouts(overlayFolder(files));
const ourNodes = (code) => (layouts.procedure(code) ?? layouts.output(code)).nodes;
const without = (code, ...lacking) => ({
  code,
  items: tableOf(ourNodes(code), ({ path }) =>
    lacking.some((key) => path.startsWith(key)) ? undefined : { key: path },
  ),
});
const plus = (code, ...entries) => ({ code, items: [...without(code).items, ...entries] });
const NOTE = { name: "予備", attr: "an", width: 3 };

test("rows bind by key, then by ID, then by name however it is spaced", () => {
  const table = [
    { name: "船舶コード", id: "SCA" },
    { name: "船舶 コード", id: "XXX" },
    { name: "Ｂ／Ｌ　番号" },
    { key: "voyage", id: "DPR" },
    NOTE,
  ];
  const { bound, extra, missing } = bindItems(ourNodes("MFR"), table);
  const pairs = bound.map(({ item, by }) => `${item.path} ${by}`);
  expect(pairs).toEqual(["carrier id", "vessel name", "billNumber name", "voyage key"]);
  expect(extra.map(({ entry }) => entry)).toEqual([NOTE]);
  expect(missing).toHaveLength(itemsOf(ourNodes("MFR")).length - 4);
});

test("a name that occurs twice binds within its repetition", () => {
  const table = [{ repeat: 5, items: [{ name: "コンテナオペレーション会社コード" }] }];
  const twice = layouts
    .names("outputs")
    .map(ourNodes)
    .find((nodes) => operators(nodes).length === 2);
  expect(bindItems(twice, table).bound.map(({ item }) => item)).toEqual(operators(twice).slice(1));

  function operators(nodes) {
    return itemsOf(nodes).filter(({ name }) => name === table[0].items[0].name);
  }
});

test.each([
  [
    without("MFR", "operator"),
    /MFR\.yaml:3: items: the table lacks operator \(.*OPER\), but rule operatorNotYard \(S9103\) needs it.*Add `key: operator`/,
  ],
  [without("MFR", "consignor.code"), /lacks consignor\.code .*a condition of consignor\.name reads it/],
  [without("MFR", "goods"), /lacks goods .*it is a required input/],
  [without("MFR", "billNumber"), /lacks billNumber/],
  [without("SAS085", "vessel"), /lacks vessel .*the subject is made of it/],
  [without("SAS085", "bills"), /lacks bills\.billNumber .*the answer is a list of these/],
  [without("SAS085", "resultCode"), /start the table with 処理結果コード/],
  [plus("SZZ752", { ...NOTE, name: "予備①" }), /SZZ752\.yaml.*"予備①" heads a column.*cannot carry "①"/],
  [plus("DMF", "vesel"), /items\.\d+\.key: "vesel" is no item of this layout/],
  [plus("DMF", { name: "予備" }), /matches no item of ours.*needs `name`, `attr` and `width`/],
  [plus("DMF", { ...NOTE, no: 2 }, { ...NOTE, no: 2 }), /two entries have the key extra\.item2/],
  [plus("DMF", { ...NOTE, decimals: 1 }), /decimals: it needs `attr: n`/],
  [plus("DMF", { ...NOTE, attr: "n", width: 20, decimals: 9 }), /at most 8 decimals/],
  [plus("DMF", { ...NOTE, table: "berths" }), /names the table "berths"\. Add codes\/berths\.yaml/],
  [plus("DMF", { repeat: 2, items: [{ repeat: 2, items: [{ repeat: 2, ...NOTE }] }] }), /only two levels/],
  [{ code: "MFR", rules: { E9999: "E0001" } }, /rules\.E9999: MFR has no such rule or result code.*otherCarrier/],
  [{ code: "IMI", notice: ["vessel"] }, /IMI is an inquiry, which has no notice/],
  [{ code: "SZZ001", outputCode: "SAS0850" }, /SAS0850 is the output code of SAS085 too/],
  [{ code: "MRF" }, /has no layout MRF\. Correct the code, or give its `items`/],
])("a defective file is reported at load: %#", (file, error) => {
  expect(() => load({ [`${file.code}.yaml`]: file })).toThrow(error);
});

test.each([
  [{ "procedures/MFR.csv": "" }, /MFR\.csv: a layout is a \.yaml, \.yml or \.json file/],
  [{ "ports.yaml": "codes: {}" }, /ports\.yaml: it has no `code`.*move it to common\/ or codes\//],
  [{ "codes/port.yaml": "codes: {}" }, /port\.yaml: no item uses a table "port"/],
  [{ "MFR.yaml": "code: MFR", "procedures/MFR.json": { code: "MFR" } }, /describes MFR too/],
  [{ "MFR.yaml": "code: DMF" }, /DMF is not MFR, for which the file is named/],
  [{ "common/a.yaml": "items: { god: { width: 9 } }" }, /a\.yaml:1: items\.god: no such common item/],
  [
    { "common/a.yaml": "items: { noticeCode: { width: 2 } }" },
    /a\.yaml: items: a layout cannot take this.*"HLD" is wider/,
  ],
  [{ "common/a.yaml": "checks: { S9999: S0001 }" }, /checks\.S9999: no such name or code/],
  [{ "common/a.yaml": "checks: { missing: S0001, S9001: S0002 }" }, /sets this already/],
])("a stray or contradictory file is reported at load: %#", (files, error) => {
  expect(() => load(files)).toThrow(error);
});

test("files are understood as people save them, and wherever they put them", () => {
  const theirs = load({
    "manifest.YML": "\ufeffcode: MFR\r\nrules: { E9001: E0001 }\r\n",
    "outputs/old/DMF.json": Buffer.from('\ufeff{ "code": "DMF", "rules": { "E9001": "E0002" } }', "utf16le"),
    "README.md": "Our tables.",
    ".git/HEAD": "",
  });
  expect(theirs.procedure("MFR").rules.get("manifestSubmitted").code).toBe("E0001");
  expect([...theirs.procedure("DMF").rules.values()].map(({ code }) => code)).toContain("E0002");
});

test("a unit may be lacking along with its quantity", () => {
  const theirs = load({ "MFR.yaml": without("MFR", "netWeight", "notifyParties") });
  expect(itemsOf(theirs.procedure("MFR").nodes).filter(({ path }) => /^(netW|notify)/.test(path))).toEqual([]);
});
