import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { createCentre } from "../../src/index.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { startHttp } from "../transports/http/http-client.js";

const DEMO = packagePath("fixtures/scenarios/demo");
const BIA = { carryInDate: "20260406", arrivalKind: "C", units: [{ number: "DEMO0001", packages: 100 }] };

test.each(["11-cyo.yaml", "11-cyo", "11", "CYO"])("a program plays until %s, and goes on from there", (until) => {
  const centre = createCentre();
  expect(centre.play(DEMO, { until }).at(-1)).toMatchObject({ procedure: "CYO", origin: "11-cyo.yaml" });
  expect(centre.now()).toBe("2026-04-06T10:00");
  const reply = centre.send({ header: { user: "1AWHS", procedure: "BIA" }, items: BIA });
  expect(reply).toMatchObject({ accepted: true, failedUnits: [] });
});

test("the centre keeps a scenario's users until it is reset", () => {
  const folder = scratchFolder();
  const tcc = { header: { user: "9MINE", procedure: "TCC" } };
  writeFileSync(join(folder, "scenario.yaml"), "registry: { users: { 9MINE: { role: broker, password: PW } } }");
  writeFileSync(join(folder, "01-tcc.json"), JSON.stringify(tcc));
  const centre = createCentre();
  centre.play(folder);
  expect(centre.send(tcc).accepted).toBe(true);
  centre.reset();
  expect(centre.send(tcc).resultCode).toBe("A0003");
  expect(() => centre.play(folder, { until: "bia" })).toThrow(/no message file "bia". Name one of 01-tcc/);
});

test("a request plays a shipped scenario, but none from outside the server's folder", async () => {
  const http = await startHttp();
  const { json } = await http.call("POST /control/play", { scenario: "demo", until: "dmf" });
  expect(json.now).toBe("2026-04-05T09:00");
  expect(json.ran.at(-1)).toMatchObject({ procedure: "DMF", accepted: true });
  for (const scenario of [scratchFolder(), "../demo"]) {
    expect((await http.call("POST /control/play", { scenario })).json.error).toContain("only a folder below");
  }
});

test("a server starts from a scenario, and plays nothing twice when it is started again", () => {
  const cwd = scratchFolder();
  const serve = () => naccs(["serve", "--once", "--scenario", DEMO, "--until", "11-cyo"], { cwd });
  expect(serve().stderr).toContain("played to the end of 11-cyo.yaml");
  mkdirSync(join(cwd, "spool/inbox"), { recursive: true });
  copyFileSync(join(DEMO, "12-bia.yaml"), join(cwd, "bia.yaml"));
  writeFileSync(join(cwd, "spool/inbox/bia.txt"), naccs(["encode", "bia.yaml"], { cwd }).bytes);
  const { stderr } = serve();
  expect(stderr).toContain("was not played");
  expect(stderr).toMatch(/2026-04-06T10:00 bia.txt: 1AWHS BIA 00000 ->/);
  expect(naccs(["serve", "--once", "--until", "x"], { cwd }).status).toBe(2);
});
