import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createCentre } from "../../src/index.js";
import { explainOutput } from "../../src/inspection/explanation.js";
import { readFrames } from "../../src/wire/frames/read-frames.js";
import { naccs, scratchFolder, startServer } from "../support/cli.js";
import { playScenario } from "../support/scenario.js";
import { layouts, message, START } from "../support/test-centre.js";

const UNKNOWN_CARGO = {
  header: { procedure: "BIA", user: "1AWHS" },
  items: { carryInDate: "20260401", arrivalKind: "C", units: [{ number: "DEMO0404", packages: "1" }] },
};

test("each unit that an output reports as failed is in the journal, and with none a message has no reason", () => {
  const replies = playScenario("scenarios/discharge/partly-failing-pki");
  const { entry, outputs } = replies["04-pki"].exchange;
  const onWire = outputs
    .flatMap(({ bytes }) => explainOutput(layouts, readFrames(layouts, bytes)[0]))
    .flatMap(({ explanations }) => explanations.map(({ code }) => code).filter((code) => !/^[0W]/.test(code)));
  expect(entry.failedUnits).toEqual([
    { number: "DEMU0000016", code: "E9010" },
    { number: "DEMU0000037", code: "E9005" },
  ]);
  expect(entry.failedUnits.map(({ code }) => code)).toEqual(onWire);
  expect(replies["07-pkk"].exchange.entry).toMatchObject({ accepted: true, reasons: [], failedUnits: [] });
});

test("the library gives a failed unit's number, code and reason, in its language, and its filters find it", () => {
  const centre = createCentre({ clock: START, language: "ja" });
  centre.send({ header: { procedure: "TCC", user: "1AWHS" } });
  const { accepted, failedUnits, reasons } = centre.send(UNKNOWN_CARGO);
  centre.send({ header: { procedure: "VBX", user: "1ACAR" } });
  const [{ code }] = failedUnits;
  expect([accepted, failedUnits]).toEqual([true, [{ number: "DEMO0404", code: expect.stringMatching(/^E/) }]]);
  expect(reasons).toEqual([expect.stringContaining(`${code} 処理できなかった単位 "DEMO0404"`)]);

  const found = (filter) => centre.journal(filter).map(({ procedure }) => procedure);
  expect(found({ failed: true })).toEqual(["BIA", "VBX"]);
  expect(found({ failed: true, accepted: true })).toEqual(["BIA"]);
  expect(found({ resultCode: code })).toEqual(["BIA"]);
  expect(() => centre.advanceClock("soon")).toThrow("時間の長さではありません");
});

test("the log, HTTP, the console, the journal and replay all show it", async () => {
  const cwd = scratchFolder();
  const bytes = message("1AWHS", "BIA", UNKNOWN_CARGO.items);
  const server = await startServer(["--http-port", "0", "--clock", START], { cwd });
  const url = `http://${/127\.0\.0\.1:\d+/.exec(server.log())}`;
  const reason = 'failed unit "DEMO0404"';

  const [result] = await (await fetch(`${url}/messages?reasons=true`, { method: "POST", body: bytes })).json();
  expect(result).toMatchObject({ accepted: true, reasons: [expect.stringContaining(reason)] });
  expect(result.outputs[0].header.outputCode).toBe("*SBIA");
  for (const path of ["/?result=refused", "/journal/1"]) {
    expect(await (await fetch(url + path)).text()).toMatch(/failed units: 1[\s\S]*DEMO0404/);
  }
  await server.stop();
  expect(server.log()).toMatch(/BIA 00000 \(failed units: 1\).*failed unit "DEMO0404"/);
  expect(naccs(["journal", "--refused"], { cwd }).stdout).toContain(reason);

  writeFileSync(join(cwd, "bia.txt"), bytes);
  expect(naccs(["replay", "bia.txt"], { cwd })).toMatchObject({ status: 1, stdout: expect.stringContaining(reason) });
});
