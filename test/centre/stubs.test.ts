import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createCentre } from "../../src/index.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { amr } from "../support/messages/advance-filing.js";
import { rawInput, rawOutput, resultLine } from "../support/raw-message.js";
import { message, START, TestCentre } from "../support/test-centre.js";
import { startHttp } from "../transports/http/http-client.js";

const stubbed = (...stubs) => new TestCentre({ registry: { stubs } });
const msb = (lines = ["ORDER-7   "], user = "1ABRK", header = {}) => rawInput(user, "MSB", lines, header);

describe("a procedure that is not simulated", () => {
  test("gets A0001 with a reason that points at stubs", () => {
    const reply = new TestCentre().sendBytes(msb());
    expect(reply.results).toEqual(["A0001-0000-0000"]);
    expect(reply.exchange.entry).toMatchObject({ scripted: false, reasons: [expect.stringContaining("`stubs`")] });
  });

  test("is answered by the least stub, with the request's tags", () => {
    const reply = stubbed({ procedure: "MSB", result: "00000" }).sendBytes(msb([], "1ABRK", { messageTag: "T1" }));
    expect(reply.sent).toEqual(["*SMSB 1ABRK"]);
    expect(reply.outputs[0].lines).toEqual([resultLine("00000-0000-0000")]);
    expect(reply.outputs[0].header).toMatchObject({ class: "R", destination: "Q", messageTag: "T1" });
    expect(reply.exchange.entry).toMatchObject({ accepted: true, scripted: true });
  });

  test("has an air notice by air, and still needs the password", () => {
    const centre = stubbed({ procedure: "MSB" });
    expect(centre.sendBytes(msb([], "1ABRK", { system: "1" })).sent).toEqual(["*AMSB 1ABRK"]);
    expect(centre.sendBytes(msb([], "1ABRK", { password: "WRONG" })).results).toEqual(["A0004-0000-0000"]);
  });

  test("is matched by user and by line, and the first stub that matches answers", () => {
    const centre = stubbed(
      { procedure: "MSB", user: "1AWHS", result: "U0001" },
      { procedure: "MSB", match: { lines: { 2: "ORDER-*" } }, result: ["S0003-KND-0002", "E0012"], times: 1 },
      { procedure: "MSB", result: "W0100" },
    );
    expect(centre.sendBytes(msb(["ORDER-7"], "1AWHS")).results).toEqual(["U0001-0000-0000"]);
    expect(centre.sendBytes(msb(["OTHER"])).results).toEqual(["00000-0000-0000", "W0100-0000-0000"]);
    expect(centre.sendBytes(msb()).results).toEqual(["S0003-KND -0002", "E0012-0000-0000"]);
    expect(centre.sendBytes(msb()).results[0]).toBe("00000-0000-0000");
  });

  test("fills its values, and sends further outputs at once and by the clock", () => {
    const number = { value: "9{{counter.n.9}}0", width: 11 };
    const centre = stubbed({
      procedure: "MSB",
      notice: [number],
      outputs: [
        { code: "SAD9991", to: "1AWHS", lines: [number, { value: "{{line.2}}", width: 9 }, "{{user}}"] },
        { code: "SAD9992", afterMinutes: 90, lines: ["{{date}} {{time}}"] },
      ],
    });
    centre.sendBytes(msb());
    const reply = centre.sendBytes(msb());
    expect(reply.sent).toEqual(["*SMSB 1ABRK", "SAD9991 1AWHS"]);
    expect(reply.outputs[0].lines[1]).toBe("90000000020");
    expect(reply.outputs[1].lines).toEqual(["90000000020", "ORDER-7  ", "1ABRK"]);

    expect(centre.setClock("2026-04-01T11:29").sent).toEqual([]);
    const later = centre.setClock("2026-04-01T12:00");
    expect(later.sent).toEqual(["SAD9992 1ABRK", "SAD9992 1ABRK"]);
    expect(later.outputs[0]).toMatchObject({ lines: ["20260401 1130"], header: { destination: "Z" } });
  });

  test("never cuts a value that does not fit", () => {
    const reply = stubbed({ procedure: "MSB", notice: [{ value: "{{line.2}}", width: 3 }] }).sendBytes(msb());
    expect(reply.results).toEqual(["A0007-0000-0000"]);
    expect(reply.exchange.entry.reasons[0]).toContain("ORDER-7");
  });
});

describe("a simulated procedure", () => {
  test("is forced to a result for the items that match, and runs for the others", () => {
    const centre = stubbed({ procedure: "AMR", match: { items: { vessel: "DEMO2" } }, result: "E0012-SEN" });
    const before = centre.businessData();
    expect(centre.send("1ACAR", "AMR", amr({ vessel: "DEMO2" })).results).toEqual(["E0012-SEN -0000"]);
    expect(centre.businessData()).toEqual(before);
    expect(centre.accepts("1ACAR", "AMR", amr()).exchange.entry.scripted).toBe(false);
  });

  test("echoes the input in a success, and takes items by key", () => {
    const centre = stubbed({ procedure: "TCC", notice: { text2: "RE {{item.text1}}" } });
    expect(centre.accepts("1ABRK", "TCC", { text1: "HELLO" }).items).toMatchObject({
      text1: "HELLO",
      text2: "RE HELLO",
    });
  });

  test("can be given a system-wide code", () => {
    const reply = stubbed({ procedure: "TCC", result: "A0010" }).send("1ABRK", "TCC");
    expect([reply.sent, reply.results]).toEqual([["*CCMSG 1ABRK"], ["A0010-0000-0000"]]);
  });
});

test.each([
  [{ result: "OK" }, /stubs\.0\.result.*"OK"/],
  [{ user: "9ZZZZ" }, /stubs\.0\.user.*9ZZZZ/],
  [{ match: { items: { vessel: "X" } } }, /MSB has no layout/],
  [{ procedure: "TCC", match: { items: { txt: "X" } } }, /TCC has no item "txt"/],
  [{ notice: ["{{today}}"] }, /\{\{today\}\} is no placeholder/],
  [{ outputs: [{ lines: ["X"] }] }, /outputs\.0.*`code`/],
  [{ outputs: [{ code: "SAD9991", lines: [{ value: "LONG", width: 2 }] }] }, /LONG/],
  [{ result: Array(6).fill("E0001") }, /room for 5/],
])("the stub %j is refused when the registry is read", (stub, error) => {
  expect(() => stubbed({ procedure: "MSB", ...stub })).toThrow(error);
});

test("a recorded output keeps its body and gets a new header, and the log marks it", () => {
  const folder = scratchFolder();
  const body = [resultLine("00000-0000-0000"), "12345678900", "東京      "];
  writeFileSync(join(folder, "real.txt"), rawOutput("9REAL", "MSB", "*SMSB", body, { receivedAt: "202001010900" }));
  writeFileSync(join(folder, "01-msb.txt"), msb([], "1ABRK", { messageTag: "MINE" }));
  writeFileSync(
    join(folder, "registry.yaml"),
    "users: { 1ABRK: { role: broker, password: DEMOPASS } }\nstubs: [{ procedure: MSB, outputs: [{ file: real.txt }] }]",
  );

  const { outputs } = createCentre({ registry: join(folder, "registry.yaml"), clock: START }).send(
    msb([], "1ABRK", { messageTag: "MINE" }),
  );
  expect(outputs).toMatchObject([
    {
      header: { user: "1ABRK", messageTag: "MINE" },
      items: { resultCode: "00000-0000-0000", lines: ["12345678900", "東京"] },
    },
  ]);
  expect(outputs[0].header.receivedAt).toMatch(/^202604011000/);
  const { stdout } = naccs(["replay", join(folder, "01-msb.txt"), "--registry", join(folder, "registry.yaml")]);
  expect(stdout).toContain("MSB 00000 (scripted) -> *SMSB to 1ABRK");
});

test("a program adds stubs, which a snapshot keeps and a reset removes", () => {
  const centre = createCentre({ clock: START, registry: { stubs: [{ procedure: "MSB", result: "E0001" }] } });
  centre.addStub({ procedure: "MSB", result: "E0002" });
  centre.addFault({ fault: "A0011", procedure: "MSB" });
  expect([centre.send(msb()).resultCode, centre.send(msb()).resultCode]).toEqual(["A0011", "E0002"]);
  expect(centre.journal().map(({ scripted }) => scripted)).toEqual([false, true]);
  const snapshot = centre.snapshot();
  centre.reset();
  expect(centre.send(msb()).resultCode).toBe("E0001");
  centre.restore(snapshot);
  expect(centre.send(msb()).resultCode).toBe("E0002");
  centre.clearStubs();
  expect(centre.send(msb()).resultCode).toBe("E0001");
});

test("the control routes add, list and clear stubs, and never read the server's files", async () => {
  const http = await startHttp();
  const stub = { procedure: "TCC", result: "E0012" };
  expect((await http.call("POST /control/stubs", stub)).status).toBe(201);
  expect((await http.call("GET /control/stubs")).json).toEqual([{ id: 1, ...stub }]);
  expect((await http.post(message("1ABRK", "TCC")))[0].lines[0]).toMatch(/^E0012/);
  expect((await http.call("GET /control/journal")).json).toMatchObject([{ scripted: true }]);
  const refused = await http.call("POST /control/stubs", { procedure: "TCC", outputs: [{ file: "package.json" }] });
  expect([refused.status, refused.json.error]).toEqual([400, expect.stringContaining("server's files")]);
  await http.call("DELETE /control/stubs");
  expect((await http.post(message("1ABRK", "TCC")))[0].lines[0]).toMatch(/^00000/);
});
