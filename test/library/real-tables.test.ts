import { expect, onTestFinished, test } from "vitest";
import { createCentre, decode, encode } from "../../src/index.js";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { container } from "../support/messages/cargo.js";
import { dmf, imi, mfr } from "../support/messages/manifest.js";
import { overlayFolder, tableOf } from "../support/overlay.js";
import { layouts as ours, START } from "../support/test-centre.js";

function start(...files) {
  const layouts = overlayFolder(Object.fromEntries(files.map((file) => [`${file.code}.yaml`, file])));
  const centre = createCentre({ clock: START, layouts });
  onTestFinished(centre.close);
  const send = (procedure, items) => centre.send({ header: { user: "1ACAR", procedure }, items });
  return { layouts, centre, send };
}

const linesOf = ({ bytes }) =>
  Buffer.from(bytes)
    .toString("latin1")
    .split("\r\n")
    .slice(1, -1)
    .map((line) => line.trim());
const slots = ({ outputs }) => linesOf(outputs[0])[0];

/** Our table, in which `change` may replace any outermost entry. */
function table(code, change) {
  const { nodes } = ours.procedure(code) ?? ours.output(code);
  return { code, items: tableOf(nodes).flatMap((entry, index) => change(entry, index) ?? entry) };
}
const holds = (entry, key) => entry.items?.some((row) => row.key === key);
const SPARE = { key: "extra.spare", name: "予備", id: "SP_", attr: "an", width: 3 };

test("a repetition around an item that we have once gives it the first occurrence, and checks them all", () => {
  const file = { code: "DMF", items: [{ repeat: 3, items: [{ key: "vessel", id: "SE_" }] }] };
  file.items.push(...table("DMF", ({ key }) => (key === "vessel" ? [] : undefined)).items);
  const { send } = start(file);
  send("MFR", mfr());
  const { vessel, ...rest } = dmf();
  expect(slots(send("DMF", { ...rest, rows1: [{ vessel }, { vessel: "lower" }] }))).toBe("S9002-SE2 -0000");
  expect(slots(send("DMF", rest))).toMatch(/^S9001-SE1 /);
  const reply = send("DMF", { ...rest, rows1: [{ vessel }, { vessel: "OTHER" }] });
  expect(linesOf(reply.outputs[0]).slice(0, 2)).toEqual(["00000-0000-0000", vessel]);
});

test("such a message is written from our keys, reads back to both shapes, and refuses two values for one item", () => {
  const { layouts } = start(
    table("DMF", (entry) => (entry.key === "vessel" ? { repeat: 2, items: [entry] } : undefined)),
  );
  const header = { user: "1ACAR", procedure: "DMF" };
  const bytes = encode({ header, items: dmf() }, { layouts });
  const [document] = [decode(bytes, { layouts })].flat();
  expect(document.items).toMatchObject({ vessel: "DEMO1", rows1: [{ vessel: "DEMO1" }] });
  expect(encode(document, { layouts })).toEqual(bytes);
  const changed = { header, items: { ...document.items, vessel: "DEMO2" } };
  expect(() => encode(changed, { layouts })).toThrow(/rows1 gives it another value/);
});

test("an extra item may repeat beside one that repeats alone, and its key need not name the repetition", () => {
  const widen = (entry) => {
    if (!holds(entry, "containers.containerNumber")) return undefined;
    const items = entry.items.map((row) => (row.repeat ? { ...row, items: [...row.items, SPARE] } : row));
    return { ...entry, items };
  };
  const file = table("MFR", widen);
  const { layouts, send } = start(file);
  const items = mfr({ containers: [container(1, { seals: ["ONE", "TWO"] })] });
  const [read] = [
    decode(encode({ header: { user: "1ACAR", procedure: "MFR" }, items }, { layouts }), { layouts }),
  ].flat();
  expect(read.items.containers).toMatchObject([{ seals: ["ONE", "TWO"] }]);
  expect(send("MFR", items).accepted).toBe(true);
});

test("an extra key is understood inside a repetition of the user's own", () => {
  const file = table("DMF", () => undefined);
  file.items.push({ repeat: 2, key: "extra.spares", items: [SPARE] });
  const { send } = start(file);
  expect(slots(send("DMF", dmf({ extra: { spares: [{ spare: "A" }, { spare: "b" }] } })))).toBe("S9002-SP2 -0000");
});

test("a list whose items the user's table parts into two repetitions is written into both, and pages by their count", () => {
  const part = (entry) =>
    holds(entry, "bills.billNumber")
      ? [entry.items.slice(0, 1), entry.items.slice(1)].map((items) => ({ repeat: 2, items }))
      : undefined;
  const file = table("SAS085", part);
  const { send } = start(file);
  for (const billNumber of ["DEMO0001", "DEMO0002", "DEMO0003"]) send("MFR", mfr({ billNumber }));
  const lines = linesOf(send("IMI", imi("B")).outputs[0]);
  expect(lines[0]).toContain("W1001");
  expect(lines.slice(file.items.length - 2, file.items.length)).toEqual(["DEMO0001", "DEMO0002"]);
});

test("a port of three characters is a Japanese one, on input and on output", () => {
  const narrow = (entry) => (entry.key === "dischargePort" ? { ...entry, width: 3 } : undefined);
  const { layouts, send } = start({ ...table("DMF", narrow), notice: [{ key: "dischargePort", width: 3 }] });
  send("MFR", mfr());
  expect(linesOf({ bytes: encode({ header: { procedure: "DMF" }, items: dmf() }, { layouts }) })).toContain("TYO");
  expect(slots(send("DMF", dmf({ dischargePort: "QQQ" })))).toMatch(/^S9006-DPR/);
  expect(linesOf(send("DMF", dmf({ dischargePort: "TYO" })).outputs[0])).toEqual(["00000-0000-0000", "TYO"]);
});

test("a table that lacks a needed item names the likeliest row, and loads once the file owns to the lack", () => {
  const renamed = table("DMF", ({ key }) =>
    key === "arrivalDate" ? { name: "入港予定年月日", attr: "n", width: 8 } : undefined,
  );
  const load = (file) => new Layouts(overlayFolder({ "DMF.yaml": file }));
  expect(() => load(renamed)).toThrow(/`key: arrivalDate` to the row that means it \(perhaps 入港予定年月日\)/);
  expect(load({ ...renamed, lacks: ["arrivalDate"] }).procedure("DMF").source).toBe("user");
});

test("an extra item's checks take the user's result codes", () => {
  const file = table("DMF", () => undefined);
  const { send } = start({ ...file, items: [...file.items, SPARE], rules: { "extra.spare.characters": "S0042" } });
  expect(slots(send("DMF", dmf({ extra: { spare: "a" } })))).toBe("S0042-SP_ -0000");
});
