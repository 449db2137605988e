import { expect, onTestFinished, test } from "vitest";
import { createCentre, decode, encode } from "../../src/index.js";
import { naccs } from "../support/cli.js";
import { amr } from "../support/messages/advance-filing.js";
import { container, parties } from "../support/messages/cargo.js";
import { dmf, imi, mfr } from "../support/messages/manifest.js";
import { overlayFolder, tableOf } from "../support/overlay.js";
import { layouts as ours, START } from "../support/test-centre.js";

function start(files, options = {}) {
  const layouts = overlayFolder(files);
  const centre = createCentre({ clock: START, layouts, ...options });
  onTestFinished(centre.close);
  const send = (procedure, items, header = {}) => centre.send(from(procedure, items, header));
  return { layouts, centre, send };
}

const from = (procedure, items, header = {}) => ({ header: { user: "1ACAR", procedure, ...header }, items });
const linesOf = ({ bytes }) => Buffer.from(bytes).toString("latin1").split("\r\n").slice(1, -1);
const slots = ({ outputs }) => linesOf(outputs[0])[0].trim();

/** Our table of a layout, with other settings for some rows. `null` leaves a row out. */
function changed(code, changes, ...added) {
  const { nodes } = ours.procedure(code) ?? ours.output(code);
  const rows = tableOf(nodes, ({ path }) => (changes[path] === null ? undefined : { key: path, ...changes[path] }));
  return { code, items: [...rows, ...added] };
}

const SPARE = { key: "extra.spare", name: "予備", id: "SP_", attr: "an", width: 3 };

test("a bound item takes the user's width, ID and requiredness, and keeps its checks", () => {
  const changes = {
    carrier: { id: "CAR", width: 6 },
    remarks: { id: "RM_", required: true },
    packages: { attr: "an" },
  };
  const { send } = start({ "MFR.yaml": changed("MFR", changes) });
  expect(slots(send("MFR", mfr({ carrier: "NOBODY", packages: "MANY" })))).toMatch(
    /^S9006-CAR -0000S9004-.{4}-0000S9001-RM_ -0000$/,
  );
  expect(send("MFR", mfr({ remarks: "A" })).accepted).toBe(true);
});

test("extra items are checked and accepted on input, and blank on output", () => {
  const file = { ...changed("MFR", {}, SPARE), notice: [SPARE, { name: "荷送人名" }, "billNumber"] };
  const { send } = start({ "MFR.yaml": file });
  expect(slots(send("MFR", mfr({ extra: { spare: "abc" } })))).toBe("S9002-SP_ -0000");
  const [notice] = send("MFR", mfr({ extra: { spare: "ABC" } })).outputs;
  expect(linesOf(notice).map((line) => line.trim())).toEqual(["00000-0000-0000", "", "HANBIT TEXTILE", "DEMO0001"]);
});

test("an item that the table lacks has no line and reads as blank, and a value for it is an error", () => {
  const { send, layouts } = start({ "MFR.yaml": changed("MFR", { "consignor.postcode": null, remarks: null }) });
  const bytes = encode(from("MFR", mfr()), { layouts });
  expect(linesOf({ bytes })).toHaveLength(linesOf({ bytes: encode(from("MFR", mfr())) }).length - 2);
  const [{ items }] = decode(bytes, { layouts });
  expect(items).toMatchObject({ remarks: "", consignor: { ...parties.consignor, postcode: "" } });
  expect(send("MFR", items).accepted).toBe(true);
  expect(() => send("MFR", mfr({ remarks: "A" }))).toThrow(/items\.remarks: your item table lacks this item/);
});

test("a repetition takes the user's count, and so does a page, wherever it stands", () => {
  const [manifest, list] = [changed("MFR", {}), changed("SAS085", {})];
  manifest.items.at(-1).repeat = 1;
  list.items.splice(1, 0, { ...list.items.pop(), repeat: 2 });
  const { send } = start({ "MFR.yaml": manifest, "SAS085.yaml": { ...list, outputCode: "12-4/67" } });
  expect(() => send("MFR", mfr({ containers: [container(1), container(2)] }))).toThrow(/room for 1/);
  for (const serial of [1, 2, 3]) send("MFR", mfr({ billNumber: `DEMO${serial}` }));

  const [first] = send("IMI", imi("B", { carrier: "DEMO" })).outputs;
  const [second] = send("IMI", imi("B", { carrier: "DEMO" }), { indexTag: first.header.indexTag }).outputs;
  expect([first.code, second.code]).toEqual(["12-4/67", "12-4/67"]);
  const bills = [first, second].map(({ items }) => items.bills.map(({ billNumber }) => billNumber));
  expect(bills).toEqual([["DEMO1", "DEMO2"], ["DEMO3"]]);
});

test("a value that an output has no room for is refused whole, until the common item is widened", () => {
  const billNumber = "DEMO".padEnd(40, "1");
  const narrow = start({ "MFR.yaml": changed("MFR", { billNumber: { width: 40 } }) });
  const reply = narrow.send("MFR", mfr({ billNumber }));
  expect(reply.resultCode).toBe("A0007");
  expect(reply.reasons.join()).toMatch(/\*SMFR cannot carry billNumber: .* takes 40 bytes, but the item has 35/);
  expect(narrow.send("DMF", dmf()).accepted).toBe(false);

  const wide = start({ "common/a.yaml": "items: { billNumber: { width: 40 }, party.name: { width: 80 } }" });
  const consignee = { ...parties.consignee, name: "K".repeat(80) };
  expect(wide.send("MFR", mfr({ billNumber, consignee })).outputs[0].items.billNumber).toBe(billNumber);
  expect(wide.send("IMI", imi("B", { carrier: "DEMO" })).outputs[0].items.bills[0].billNumber).toBe(billNumber);
});

test("the officer reads a renamed output, and a message of its own that does not fit is refused", () => {
  const registry = { officer: [{ on: "filing", notice: "HLD", subject: "SEND THE SHEET", afterMinutes: 1 }] };
  const renamed = { "SZZ001.yaml": "{ code: SZZ001, outputCode: SAS0851 }" };
  const later = "2026-04-01T11:00";
  const { send, centre } = start(renamed, { registry });
  expect(send("AMR", amr()).outputs.map(({ code }) => code)).toEqual(["*SAMR", "SAS0851"]);
  expect(centre.setClock(later).map(({ code }) => code)).toContain("SAS1110");

  const narrow = start({ "CDN01.yaml": changed("CDN01", { noticeSubject: { width: 4 } }) }, { registry });
  narrow.send("AMR", amr());
  expect(narrow.centre.setClock(later).map((output) => linesOf(output)[0].slice(0, 5))).toEqual(["A0007"]);
});

test("SYG lists and fetches by the user's output code", () => {
  const { send, centre } = start({ "MFR.yaml": "{ code: MFR, noticeCode: SAS9990 }" });
  centre.addFault({ fault: "lose" });
  send("MFR", mfr());
  expect(linesOf(send("SYG", { request: "REF" }).outputs[0])).toContain("SAS9990");
  const fetched = send("SYG", { request: "SAS9990" }).outputs.find(({ code }) => code === "SAS9990");
  expect(fetched.items.billNumber).toBe("DEMO0001");
});

test("result codes are renumbered by name or by our code, and the most exact entry wins", () => {
  const { send, centre } = start({
    "common/codes.yaml": "{ checks: { S9001: S0100 }, rules: { otherCarrier: U0200 }, systemCodes: { A0011: A0111 } }",
    "MFR.yaml": "{ code: MFR, noticeCode: '*XMFR', rules: { E9004: E0300, table: S0400, vessel.missing: S0500 } }",
  });
  const codes = (...message) => slots(send(...message)).match(/[A-Z]\d{4}(?=-)/g);
  expect(codes("MFR", mfr({ vessel: "", carrier: "", loadingPort: "XXXXX" }))).toEqual(["S0500", "S0100", "S0400"]);
  expect(codes("MFR", mfr(), { user: "1ACA2" })).toEqual(["U0200"]);
  expect(send("MFR", mfr()).outputs[0].code).toBe("*XMFR");
  expect(codes("MFR", mfr())).toEqual(["E0300"]);
  centre.addFault({ fault: "A0011" });
  expect(codes("MFR", mfr())).toEqual(["A0111"]);
});

test.each([
  [false, true],
  [true, false],
])("a code table with replace: %s keeps our codes: %s", (replace, isKept) => {
  const { send } = start({ "codes/packageUnits.yaml": { replace, codes: { Q9: "crock" } } });
  expect(send("MFR", mfr({ packageUnit: "Q9" })).accepted).toBe(true);
  expect(send("MFR", mfr({ billNumber: "DEMO0002", packageUnit: "CT" })).accepted).toBe(isKept);
});

test("a procedure that we do not simulate is read, written and checked, but neither answered nor listed", () => {
  const row = { name: "数量", id: "QTY", attr: "n", width: 3, required: true };
  const { send, layouts } = start({
    "EDA.yaml": { code: "EDA", items: [row, { repeat: 2, key: "lines", items: [{ ...row, key: "count" }] }] },
    "SAE001.yaml": { code: "SAE0011", items: [row] },
  });
  const items = { item2: "7", lines: [{ count: "8" }] };
  expect(decode(encode(from("EDA", items), { layouts }), { layouts })[0].items).toEqual(items);
  const output = from("EDA", { item2: "9" }, { outputCode: "SAE0011", receivedAt: "20260401100000" });
  expect(decode(encode(output, { layouts }), { layouts })[0]).toMatchObject({ code: "SAE0011", items: output.items });
  // 0.1.0 had no EDA, and took such a table.
  expect(send("EDA", items)).toMatchObject({
    resultCode: "A0001",
    reasons: [expect.stringMatching(/does not bind.*"lines"/)],
  });

  const run = (args, input = undefined) => naccs([...args, "--layouts", layouts], { input });
  const defective = run(["validate", "-"], encode(from("EDA", {}), { layouts }));
  expect(defective.stdout + defective.stderr).toMatch(/S9001 line 2, item2 \(数量, QTY\)/);
  expect(run(["layout", "show", "EDA"]).stdout).toMatch(/answers A0001.*lines\.count/s);
  expect(run(["procedures"]).stdout).not.toMatch(/^EDA /m);
});

test("what the user has set is shown as theirs", () => {
  const file = { ...changed("MFR", { remarks: null, billNumber: { width: 40 } }), rules: { E9001: "E0123" } };
  const run = (...args) => naccs([...args, "--layouts", overlayFolder({ "MFR.yaml": file })]).stdout;
  expect(run("explain", "MFR", "E0123")).toContain("Source: user (set by your layouts), in place of E9001");
  expect(run("layout", "show", "MFR")).toMatch(/Item table: user.*lacks.*remarks.*billNumber.*\*SMFR/s);
});
