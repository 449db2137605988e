import { describe, expect, test } from "vitest";
import { explainResults } from "../../src/inspection/explanation.js";
import { defineProcedure } from "../../src/procedures/procedure.js";
import { Log } from "../../src/transports/log.js";
import { fromDocument, toDocument } from "../../src/wire/document.js";
import { readFrames } from "../../src/wire/frames/read-frames.js";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { overlayFolder } from "../support/overlay.js";
import { Reply } from "../support/reply.js";
import { TestCentre } from "../support/test-centre.js";

const XYZ = `
code: XYZ
name: 試験
title: Trial
area: system
airToo: true
fidelity: supporting
source: project
summary: { en: A trial., ja: 試験です。 }
senders: [any]
items:
  - { key: day, name: 日付, id: DTM, attr: n, width: 8, required: true }
  - { key: box, name: 箱, id: BOX, attr: an, width: 6, required: true }
  - { key: marks, name: 記号, id: M##, attr: an, width: 3, repeat: 2 }
  - group: rows
    repeat: 2
    items:
      - { key: seals, name: シール, id: SL#, attr: an, width: 3, repeat: 3 }
earlier:
  - release: 0.1.0
    items:
      - { key: box, name: 箱, id: BOXX, attr: an, width: 6, required: true }
      - { key: marks, name: 記号, id: MARK, attr: an, width: 3 }
      - { key: colour, name: 色, id: COLR, attr: an, width: 4 }
rules:
  boxLost: { code: E9001, item: box, text: { en: Lost., ja: 紛失です。 } }
  sealBroken: { code: E9002, item: rows.seals, text: { en: Broken., ja: 破損です。 } }
outputs:
  permit: { layout: SXX1AG }
`;
const SXX1AG = `
code: SXX1AG
branch: "2"
otherCodes: { SXX2AG2: project, AXX1AG2: project, AXX2AG2: project }
name: 許可
title: Permit
source: project
class: P
items: [{ key: box, name: 箱, attr: an, width: 6 }]
`;
const CREDENTIALS = { procedure: "XYZ", user: "1ACAR", idNumber: "001", password: "DEMOPASS" };

function trial(handler = (_context) => {}, options = {}) {
  const layouts = new Layouts(overlayFolder({ "procedures/XYZ.yaml": XYZ, "outputs/SXX1AG.yaml": SXX1AG }));
  const seen = [];
  const run = (context) => void (seen.push(context) && handler(context));
  const { centre } = new TestCentre({ layouts, procedures: [defineProcedure("XYZ", run)], ...options });
  const encode = (items, header = {}, rest = {}) =>
    fromDocument(layouts, { header: { ...CREDENTIALS, ...header }, items, ...rest });
  const sendBytes = (bytes) => new Reply(layouts, centre.receive(readFrames(layouts, bytes)[0], "test"));
  return { layouts, seen, encode, sendBytes, send: (...message) => sendBytes(encode(...message)) };
}
const bodyOf = (bytes) => bytes.toString().split("\r\n").slice(1, -1);
const TODAYS = { day: "20260401", box: "B1" };

describe("an earlier table", () => {
  test("encodes a document that has only its keys and lacks what is required today", () => {
    const { encode } = trial();
    expect(bodyOf(encode({ box: "B1" }))).toEqual(["B1    ", "   ", "    "]);
    expect(bodyOf(encode({ box: "B1", day: "" }))[0]).toBe("        ");
    expect(() => encode({ ...TODAYS, colour: "RED" })).toThrow("items.colour: no such item");
    expect(() => encode(TODAYS, {}, { table: "0.0.9" })).toThrow('no earlier table "0.0.9"');
  });

  test("reaches the business module in today's shape, with one line in the log", () => {
    const { send, seen } = trial();
    const { exchange } = send({ box: "B1", marks: "M", colour: "RED" });
    send(TODAYS);
    expect(seen.map(({ input, earlierTable }) => ({ ...input, earlierTable }))).toEqual([
      { day: "", box: "B1", marks: ["M"], rows: [], colour: "RED", earlierTable: "0.1.0" },
      { ...TODAYS, marks: [], rows: [], colour: "", earlierTable: undefined },
    ]);
    const lines = [];
    new Log((text) => lines.push(...text.split("\n"))).exchanges([exchange]);
    expect(lines).toEqual([expect.stringContaining("XYZ 00000"), expect.stringContaining("table of naccs-sim 0.1.0")]);
  });

  test("is told from today's in a file whose lines are trimmed", () => {
    const { encode, sendBytes, seen } = trial();
    const trimmed = (bytes) => Buffer.from(bytes.toString().replace(/ +\r/g, "\r"));
    for (const items of [{ box: "B1", colour: "RED" }, TODAYS]) sendBytes(trimmed(encode(items)));
    expect(seen.map(({ input }) => input)).toMatchObject([{ box: "B1", colour: "RED" }, TODAYS]);
  });

  test("decodes to a document that encodes to the same bytes", () => {
    const { layouts, encode } = trial();
    const bytes = encode({ box: "B1" });
    const document = toDocument(layouts, readFrames(layouts, bytes)[0]);
    expect(document).toMatchObject({ table: "0.1.0", items: { box: "B1", marks: "", colour: "" } });
    expect(fromDocument(layouts, document)).toEqual(bytes);
  });

  test("has its own item IDs and lines in a refusal", () => {
    const reply = trial(({ refuse }) => refuse("boxLost")).send({ box: "B1" });
    expect(reply.results).toEqual(["E9001-BOXX-0000"]);
    expect(reply.exchange.findings).toMatchObject([{ line: 2, value: "B1" }]);
  });

  test("is refused in strict mode", () => {
    const { send } = trial(undefined, { strict: true });
    expect(send({ box: "B1" }).results).toEqual(["A9003-0000-0000"]);
    expect(send(TODAYS).results).toEqual(["00000-0000-0000"]);
  });
});

describe("an item ID that carries its occurrence", () => {
  test("leaves the last four digits to the group around it", () => {
    const items = { ...TODAYS, marks: ["A", "b"], rows: [{ seals: ["A"] }, { seals: ["A", "B", "c"] }] };
    expect(trial().send(items).results).toEqual(["S9002-M02 -0000", "S9002-SL3 -0002"]);
  });

  test("does so in a rule too, and is explained", () => {
    const { layouts, send } = trial(({ refuse }) => refuse("sealBroken", 0, 1));
    const reply = send({ ...TODAYS, rows: [{ seals: ["A", "B"] }] });
    expect(reply.results).toEqual(["E9002-SL2 -0001"]);
    expect(reply.exchange.findings).toMatchObject([{ line: 7, value: "B" }]);
    const [{ items }] = explainResults(layouts, "XYZ", "S9002-M02 -0000");
    expect(items.map(({ path }) => path)).toEqual(["marks"]);
  });
});

describe("one layout under several output codes", () => {
  const codesOf = ({ outputs }) => outputs.map(({ code, header, items }) => [code, header.system, items.box]);
  const permit = ({ send, input }) => {
    send.permit("1ACAR", input);
    send.permit.as("SXX2AG2")("1ACAR", input);
  };
  const BY_AIR = [
    ["*AXYZ", "1", undefined],
    ["AXX1AG2", "1", "B1"],
    ["AXX2AG2", "1", "B1"],
  ];

  test("the header's system picks the twin", () => {
    expect(codesOf(trial(permit).send(TODAYS)).map(([code]) => code)).toEqual(["*SXYZ", "SXX1AG2", "SXX2AG2"]);
    expect(codesOf(trial(permit).send(TODAYS, { system: "1" }))).toEqual(BY_AIR);
    expect(trial().send({ day: "" }, { system: "1" }).outputs[0].code).toBe("*AXYZ");
  });

  test("so can the business module", () => {
    const byAir = (rest) => trial((context) => [context.answerIn("air"), rest(context)]).send(TODAYS);
    expect(codesOf(byAir(permit))).toEqual(BY_AIR);
    expect(codesOf(byAir(({ refuse }) => refuse("boxLost")))).toEqual([BY_AIR[0]]);
  });
});
