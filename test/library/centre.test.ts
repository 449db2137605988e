import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { createCentre, encode } from "../../src/index.js";
import { DEMO_REGISTRY } from "../../src/registry/load.js";
import { scratchFolder } from "../support/cli.js";
import { amr } from "../support/messages/advance-filing.js";
import { dmf, mfr } from "../support/messages/manifest.js";
import { message, START } from "../support/test-centre.js";

function start(options = {}) {
  const centre = createCentre({ clock: START, ...options });
  onTestFinished(centre.close);
  return centre;
}

const from = (user, procedure, items = {}, header = {}) => ({ header: { user, procedure, ...header }, items });
const sent = (outputs) => outputs.map(({ code, header }) => `${code} ${header.user}`);
const holding = (afterMinutes) => ({ officer: [{ on: "filing", notice: "HLD", afterMinutes }] });

test("typed input and its bytes get the same outputs, for every recipient", () => {
  const reply = start().send(from("1ACAR", "AMR", amr()));
  expect(reply).toMatchObject({ accepted: true, resultCode: "00000" });
  expect(sent(reply.outputs)).toEqual(["*SAMR 1ACAR", "SZZ0010 1ACUS"]);
  expect(reply.outputs[1].items.billNumber).toBe("DEMO0001");
  expect(reply.outputs[0].bytes.toString("latin1").split("\r\n")[1]).toMatch(/^00000-0000-0000/);
  expect(start().send(new Uint8Array(message("1ACAR", "AMR", amr())))).toEqual(reply);
});

test("a refusal is a reply with reasons, even of bytes that are cut short", () => {
  const centre = start();
  expect(centre.send(from("1ACAR", "DMF", dmf()))).toMatchObject({
    accepted: false,
    resultCode: "E9001",
    reasons: [expect.stringContaining("E9001")],
  });
  for (const defective of [from("1ACAR", "TCC", {}, { password: "WRONG" }), message("1ACAR", "TCC").subarray(0, 420)]) {
    expect(centre.send(defective)).toMatchObject({ accepted: false, outputs: [{ code: "*CCMSG" }] });
  }
});

test("only a strict centre refuses LF line ends", () => {
  const bytes = Buffer.from(message("1ACAR", "TCC").toString().replaceAll("\r", ""));
  expect([false, true].map((strict) => start({ strict }).send(bytes).accepted)).toEqual([true, false]);
});

test("centres share no state, and one goes on from another's snapshot", () => {
  const [one, other] = [start(), start({ clock: "2027-01-01" })];
  one.send(from("1ACAR", "MFR", mfr()));
  expect(other.send(from("1ACAR", "DMF", dmf())).accepted).toBe(false);
  other.restore(one.snapshot());
  expect(other.send(from("1ACAR", "DMF", dmf()))).toEqual(one.send(from("1ACAR", "DMF", dmf())));
  other.reset();
  expect([other.now(), other.journal(), one.journal().length]).toEqual(["2027-01-01T00:00", [], 2]);
});

test("the clock's calls return what fell due, once", () => {
  const centre = start({ registry: holding(30) });
  centre.send(from("1ACAR", "AMR", amr()));
  const filed = centre.snapshot();
  expect(centre.advanceClock("29m")).toEqual([]);
  const due = centre.advanceClock("1m");
  expect(sent(due)).toContain("SAS1110 1ACAR");
  expect(centre.advanceClock("1d")).toEqual([]);
  centre.restore(filed);
  expect(centre.setClock("2026-04-01T12:00")).toEqual(due);
});

test("a reply carries what falls due at once, and what a running clock has passed", () => {
  expect(sent(start({ registry: holding(0) }).send(from("1ACAR", "AMR", amr())).outputs)).toContain("SAS1110 1ACAR");

  vi.setSystemTime("2026-04-01T01:00Z");
  onTestFinished(() => void vi.useRealTimers());
  const centre = start({ clock: undefined, registry: holding(30) });
  centre.send(from("1ACAR", "AMR", amr()));
  vi.setSystemTime("2026-04-01T02:00Z");
  expect(sent(centre.send(from("1ACAR", "TCC")).outputs)).toEqual(["*CTCC 1ACAR", "*SCDN01 1ACUS", "SAS1110 1ACAR"]);
});

test("faults are used up or cleared, and SYG recovers a lost reply", () => {
  const centre = start();
  centre.addFault({ fault: "A0011", procedure: "TCC", times: 9 });
  centre.addFault({ fault: "lose", user: "1ACAR" });
  expect(sent(centre.send(from("1ACAR", "AMR", amr())).outputs)).toEqual(["SZZ0010 1ACUS"]);
  expect(centre.send(from("1ACAR", "TCC")).resultCode).toBe("A0011");
  centre.clearFaults();
  expect(centre.send(from("1ACAR", "TCC")).resultCode).toBe("00000");
  expect(sent(centre.send(from("1ACAR", "SYG", { request: "*SAMR" })).outputs)).toContain("*SAMR 1ACAR");
});

test("an output that was returned is not also held for the user's mail server", () => {
  const delivery = { via: "smtp", host: "127.0.0.1", port: 2525 };
  const centre = start({ registry: { users: { "1ACUS": { role: "customs", password: "DEMOPASS", delivery } } } });
  expect(sent(centre.send(from("1ACAR", "AMR", amr())).outputs)).toContain("SZZ0010 1ACUS");
  expect(centre.send(from("1ACUS", "SYG", { request: "REF" })).outputs[0].items.count).toBe("0");
});

test("the journal has each message, masked, with its outputs", () => {
  const centre = start();
  const { outputs } = centre.send(from("1ACAR", "TCC"));
  centre.send(from("1AAGT", "DMF", dmf()));
  expect(centre.journal({ sender: "1ACAR" })).toEqual([
    expect.objectContaining({ id: 1, receivedAt: START, origin: "library", procedure: "TCC", outputs }),
  ]);
  expect(centre.journal()[0].message).toContain("1ACAR001********");
  expect([{ after: 1 }, { accepted: false }].map((filter) => centre.journal(filter)[0].id)).toEqual([2, 2]);
});

test("a registry file is read again when it changes", () => {
  const registry = join(scratchFolder(), "registry.yaml");
  copyFileSync(DEMO_REGISTRY, registry);
  const check = encode(from("1ACAR", "TCC"));
  expect(start({ registry }).send(check).accepted).toBe(true);
  writeFileSync(registry, readFileSync(registry, "utf8").replaceAll("DEMOPASS", "NEWERPWD"));
  const centre = start({ registry });
  expect([centre.send(check).accepted, centre.send(from("1ACAR", "TCC")).accepted]).toEqual([false, true]);
});

test.each([
  ["options: Unrecognized key", () => start({ clok: START })],
  ['"soon" is no time', () => start({ clock: "soon" })],
  ["absent.yaml: no such file", () => start({ registry: "absent.yaml" })],
  ["userz: no such setting", () => start({ registry: { userz: {} } })],
  ["no such folder of layouts", () => start({ layouts: "absent" })],
  ["do not start with a message header", (centre) => centre.send(Buffer.from("hello"))],
  ["hold 2 messages", (centre) => centre.send(Buffer.concat([message("1ACAR", "TCC"), message("1ACAR", "TCC")]))],
  ["message: Invalid input", (centre) => centre.send("TCC")],
  ["span: Invalid input", (centre) => centre.advanceClock(30)],
  ["nothing can be delayed", (centre) => centre.addFault({ fault: "delay" })],
  ["fault.times: Too small", (centre) => centre.addFault({ fault: "lose", times: 0 })],
  ["filter: Unrecognized key", (centre) => centre.journal({ user: "1ACAR" })],
  ["Expected bytes", (centre) => centre.restore("snapshot.bin")],
])("a wrong call says %j, and changes nothing", (text, call) => {
  const centre = start();
  const before = centre.snapshot();
  expect(() => call(centre)).toThrow(
    expect.objectContaining({ name: "InputError", message: expect.stringContaining(text) }),
  );
  expect(centre.snapshot().equals(before)).toBe(true);
});

test("a closed centre says so", () => {
  const centre = start();
  centre.close();
  expect(() => centre.send(from("1ACAR", "TCC"))).toThrow("This centre is closed");
});
