import { expect, test } from "vitest";
import { container } from "../support/messages/cargo.js";
import { empties, mfr } from "../support/messages/manifest.js";
import { message, TestCentre } from "../support/test-centre.js";

/** Changes the lines of a message, and keeps its length field true. */
function edited(bytes, change) {
  const lines = bytes.toString("latin1").split("\r\n").slice(0, -1);
  const text = `${change(lines).join("\r\n")}\r\n`;
  return Buffer.from(text.slice(0, 392) + String(text.length).padStart(6, "0") + text.slice(398), "latin1");
}

const boxes = (count) => Array.from({ length: count }, (_, index) => container(index + 1));

test.each([
  [{ vessel: "" }, "S9001-SEN -0000"],
  [{ goods: "towels" }, "S9002-GOOD-0000"],
  [{ goods: "US$" }, "S9002-GOOD-0000"],
  [{ goods: "タオル" }, "S9002-GOOD-0000"],
  [{ packages: "1.5" }, "S9003-PCS -0000"],
  [{ packages: "-1" }, "S9003-PCS -0000"],
  [{ grossWeight: "1000000" }, "S9003-GWT -0000"],
  [{ grossWeight: "1.2345" }, "S9003-GWT -0000"],
  [{ arrivalDate: "20260229" }, "S9004-ARRD-0000"],
  [{ vessel: " DEMO1" }, "S9004-SEN -0000"],
  [{ hsCode: "63026" }, "S9004-HSCD-0000"],
  [{ temporaryLanding: "29" }, "S9005-TMPL-0000"],
  [{ loadingPort: "XXABC" }, "S9006-LPR -0000"],
  [{ landingDays: "5" }, "S9008-TMPD-0000"],
  [{ volume: "1" }, "S9001-VOLU-0000"],
  [{ containers: [container(1), container(2, { containerType: "" })] }, "S9001-CTYP-0002"],
  [{ containers: [container(1), container(2, { seals: ["", "", "bad"] })] }, "S9002-SEAL-0002"],
  [{ containers: [container(1), container(2), container(1)] }, "R9001-CNO -0003"],
])("%j gets %s", (change, slot) => {
  new TestCentre().refuses("1ACAR", "MFR", mfr(change), slot);
});

test("numbers may have leading zeros and all their decimals", () => {
  new TestCentre().accepts("1ACAR", "MFR", mfr({ packages: "00000100", grossWeight: "999999.999" }));
});

test("a reply holds the first five errors, and the journal all of them", () => {
  const slots = ["SEN ", "SCA ", "DPR ", "OPER"].map((id) => `S9001-${id}-0000`);
  const blank = { ...empties([1]), vessel: "", carrier: "", dischargePort: "", operator: "" };
  const reply = new TestCentre().refuses(
    "1ACAR",
    "MFR",
    { ...blank, containers: [{ containerNumber: "A" }] },
    ...slots,
    "S9001-CSIZ-0001",
  );
  expect(reply.outputs[0].lines[0]).toHaveLength(75);
  expect(reply.exchange.entry.reasons).toHaveLength(8);
});

test("a reason names the line, the item, the value and the remedy", () => {
  const { reasons } = new TestCentre().send("1ACAR", "MFR", mfr({ loadingPort: "FIQ0Q" })).exchange.entry;
  expect(reasons).toEqual([
    'S9006 line 6, loadingPort (船積港コード, LPR), "FIQ0Q": The code is unknown. Correct it, or add FIQ0Q under `codes.ports` in the registry.',
  ]);
  new TestCentre({ registry: { codes: { ports: { FIQ0Q: "NEW PORT" } } } }).accepts(
    "1ACAR",
    "MFR",
    mfr({ loadingPort: "FIQ0Q" }),
  );
});

test("an overlong line, a left-justified number and a 201st container are errors", () => {
  const send = (items, change) => new TestCentre().sendBytes(edited(message("1ACAR", "MFR", items), change)).results;
  expect(send(mfr(), (lines) => lines.with(1, `${lines[1]} `))).toEqual(["S9007-SEN -0000"]);
  expect(send(mfr(), (lines) => lines.with(lines.indexOf("     100"), "100     "))).toEqual(["S9003-PCS -0000"]);
  expect(send(mfr({ containers: boxes(200) }), (lines) => lines)).toEqual(["00000-0000-0000"]);
  expect(send(mfr({ containers: boxes(200) }), (lines) => [...lines, ...lines.slice(-15)])).toEqual([
    "S9009-CNO -0201",
  ]);
});

test("a blank tail may be dropped, even in mid-occurrence", () => {
  const bytes = edited(message("1ACAR", "MFR", mfr()), (lines) => lines.slice(0, -1));
  expect(new TestCentre({ strict: true }).sendBytes(bytes).results).toEqual(["00000-0000-0000"]);
});
