import { expect, test } from "vitest";
import { decode, encode } from "../../src/index.js";
import { encodeMessageFile } from "../../src/inspection/message-file.js";
import { layouts, TestCentre } from "../support/test-centre.js";

const header = { procedure: "MFR", user: "1ACAR" };
const itemsOf = (items) => decode(encode({ header, items }))[0].items;
const fromYaml = (text) => encodeMessageFile(layouts, new TestCentre().centre.registry, Buffer.from(text), "a.yaml");

test.each([
  [{ "consignor.name": "A", consignor: { country: "JP" } }, { consignor: { name: "A", country: "JP" } }],
  [
    { SEN: "DEMO1", "Ｂ／Ｌ番号": "DEMO01" },
    { vessel: "DEMO1", billNumber: "DEMO01" },
  ],
  [
    { containers: [{ CNO: "A" }, { コンテナ番号: "B" }] },
    { containers: [{ containerNumber: "A" }, { containerNumber: "B" }] },
  ],
  [{ "containers.containerNumber": ["A", "B"] }, { containers: [{ containerNumber: "A" }, { containerNumber: "B" }] }],
  [{ "containers.seals": ["S", "T"], CNO: "A" }, { containers: [{ containerNumber: "A", seals: ["S", "T"] }] }],
  [{ "containers.seals[2][2]": "T" }, { containers: [{ seals: [] }, { seals: ["", "T"] }] }],
])("%j names items as the command prints them", (written, expected) => {
  expect(itemsOf(written)).toMatchObject(expected);
});

test("so do a header's Japanese names", () => {
  expect(fromYaml("header: { 業務コード: TCC, 利用者コード: 1ACAR }")).toEqual(
    fromYaml("header: { procedure: TCC, user: 1ACAR }"),
  );
});

test.each([
  [{ vesel: "A" }, 'items.vesel: no such item. `naccs layout show` lists the keys. Did you mean "vessel"?'],
  [{ "consignor.nme": "A" }, 'Did you mean "consignor.name"?'],
  [{ somethingElse: "A" }, /lists the keys\.$/],
  [{ vessel: "A", SEN: "B" }, "items.SEN: this item is given twice"],
  [{ vessel: "ＤＥＭＯ１" }, "It is full-width"],
  [{ vessel: "X".repeat(5000) }, /^.{100,250}$/],
])("a slip is named: %#", (items, problem) => {
  expect(() => encode({ header, items })).toThrow(problem);
});

test("a misspelt setting gets a suggestion too", () => {
  expect(() => fromYaml("header: { procedure: TCC }\nitmes: {}")).toThrow(/a.yaml:2: itmes: .*Did you mean "items"\?$/);
});

test.each([
  ["header:\n　procedure: TCC\n", "a.yaml:2: this line is indented with a full-width"],
  ["header:\n  procedure:　TCC\n", "full-width spaces with plain ones. See line 2."],
  ["header:\n  procedure：TCC\n", "full-width colon after a key with a plain one. See line 2."],
])("a full-width character in YAML is named: %j", (text, problem) => {
  expect(() => fromYaml(text)).toThrow(problem);
});
