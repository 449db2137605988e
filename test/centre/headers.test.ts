import { expect, test } from "vitest";
import { message, TestCentre } from "../support/test-centre.js";

/** A header built from the documented offsets, with nothing of the project's own. */
function line(fields) {
  const bytes = Buffer.alloc(398, " ");
  for (const [offset, text] of Object.entries(fields)) bytes.write(text, Number(offset), "latin1");
  return `${bytes.toString("latin1")}\r\n`;
}

const TCC = { 3: "TCC", 29: "1ACAR001DEMOPASS", 219: "my tag", 253: "ID-1", 364: "2", 392: "000507" };
const BODY = `${"HELLO".padEnd(50)}\r\n${"".padEnd(50)}\r\n \r\n`;
const tcc = (changes = {}, body = BODY) => Buffer.from(line({ ...TCC, ...changes }) + body, "latin1");

test("a notice is laid out as real clients read it", () => {
  const { bytes } = new TestCentre().sendBytes(tcc({ 0: "SS ", 45: "TERM01", 365: "AID" })).outputs[0];
  const header = line({
    3: "TCC  *CTCC  202604011000  1ACAR",
    51: "1ACAR@MAIL.TEST.NACCS6",
    115: "00000-0000-0000",
    219: "my tag",
    245: "000ER",
    253: "ID-1",
    363: "Q2",
    392: "000581",
  });
  expect(bytes.toString("latin1")).toBe(`${header}${"00000-0000-0000".padEnd(75)}\r\n${BODY.slice(0, 104)}`);
});

const registry = {
  users: {
    "1ABAR": { role: "broker", password: "DEMOPASS", barred: true },
    "1ANEW": { role: "broker", password: "DEMOPASS", temporaryPassword: true },
  },
};

test.each([
  ["an unknown procedure", tcc({ 3: "XYZ" }), "A0001"],
  ["an unknown user", tcc({ 29: "9ZZZZ001DEMOPASS" }), "A0003"],
  ["a wrong password", tcc({ 37: "demopass" }), "A0004"],
  ["an unknown ID number", tcc({ 34: "002" }), "A0005"],
  ["a length too large", tcc({ 392: "000508" }), "A0008"],
  ["a length too small", tcc({ 392: "000506" }), "A0008"],
  ["a length that is no number", tcc({ 392: "ABCDEF" }), "A0008"],
  ["a message above 700,000 bytes", tcc({ 392: "700001" }, `${"A".repeat(699_599)}\r\n`), "A0008"],
  ["lower case in the procedure code", tcc({ 3: "tcc" }), "A0009"],
  ["a control character in a reserved area", tcc({ 100: "\x07" }), "A0009"],
  ["a kanji in the tag", tcc({ 219: "\xb0\xa1" }), "A0009"],
  ["a sender of the wrong kind", message("1AWHS", "VBX"), "A0012"],
  ["a barred user", tcc({ 29: "1ABAR001DEMOPASS" }), "A0014"],
  ["a blank system identifier", tcc({ 364: " " }), "A0016"],
  ["a header that is one byte short", Buffer.concat([tcc().subarray(0, 100), tcc().subarray(101)]), "A0016"],
])("%s is answered with *CCMSG", (_, bytes, code) => {
  const reply = new TestCentre({ registry }).sendBytes(bytes);
  expect(reply.results).toEqual([`${code}-0000-0000`]);
  expect(reply.outputs).toMatchObject([{ code: "*CCMSG", header: { class: "R", subject: `${code}-0000-0000` } }]);
  expect(reply.outputs[0].bytes).toHaveLength(477);
  expect(JSON.stringify(reply.exchange.entry)).not.toMatch(/DEMOPASS/i);
});

test("an output sent back as an input is malformed", () => {
  const centre = new TestCentre();
  expect(centre.sendBytes(centre.sendBytes(tcc()).outputs[0].bytes).results).toEqual(["A0016-0000-0000"]);
});

test("a temporary password gets U0001 in the procedure's own notice, with its items blank", () => {
  const reply = new TestCentre({ registry }).sendBytes(tcc({ 29: "1ANEW001DEMOPASS" }));
  expect(reply.sent).toEqual(["*CTCC 1ANEW"]);
  expect(reply.items).toEqual({ resultCode: "U0001-0000-0000", text1: "", text2: "" });
});

test("the reason for an unknown user says what to add", () => {
  const { reasons } = new TestCentre().sendBytes(tcc({ 29: "9ZZZZ001DEMOPASS" })).exchange.entry;
  expect(reasons[0]).toContain('add "9ZZZZ" under `users` in the registry');
});

test("a password that a defect has moved into the body stays out of the journal", () => {
  const shifted = Buffer.concat([Buffer.from(" "), tcc()]);
  const { entry } = new TestCentre().sendBytes(Buffer.concat([tcc(), shifted])).exchange;
  expect(entry.message).toContain("1ACAR001********");
  expect(JSON.stringify(entry)).not.toContain("DEMOPASS");
});

test.each([30, 34, 37])("a password that a line end at byte %i tears off the header stays out of the journal", (at) => {
  const torn = Buffer.concat([tcc().subarray(0, at), Buffer.from("\r\n"), tcc().subarray(at)]);
  const entries = new TestCentre().sendFile(Buffer.concat([tcc(), torn])).map(({ exchange }) => exchange.entry);
  expect(entries.at(-1).accepted).toBe(false);
  expect(JSON.stringify(entries)).not.toContain("DEMOPASS");
});

test.each([21, 24, 25, 28, 30, 36])("credentials that start at byte %i leave no part of the password behind", (at) => {
  const { entry, outputs } = new TestCentre().sendBytes(
    tcc()
      .fill(" ", 21, 60)
      .fill("1ACAR001DEMOPASS", at, at + 16),
  ).exchange;
  expect(entry.accepted).toBe(false);
  expect(JSON.stringify(entry) + outputs[0].bytes).not.toMatch(/DEMO|PASS|001D/);
});
