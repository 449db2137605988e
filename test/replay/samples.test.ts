import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { createCentre } from "../../src/index.js";
import { sampleOf } from "../../src/replay/samples/sample-of.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { layouts, START } from "../support/test-centre.js";

const CODES = layouts.allProcedures().map(({ code }) => code);

test("there is a sample for every procedure, and for nothing else", () => {
  expect(readdirSync(packagePath("samples")).sort()).toEqual(CODES.map((code) => `${code}.yaml`).sort());
});

test.each(CODES)("the sample of %s is accepted in strict mode, and so is all that comes first", (code) => {
  const sample = sampleOf(code);
  expect(sample.message.header.procedure).toBe(code);
  const centre = createCentre({ clock: START, strict: true, registry: sample.registry });
  for (const { message, clock } of [...sample.before, sample]) {
    if (clock) centre.setClock(clock);
    const reply = centre.send(message);
    expect(reply, `${message.header.procedure}: ${reply.reasons}`).toMatchObject({ accepted: true, failedUnits: [] });
  }
  centre.close();
});

test("the printed sample says what comes first, and encodes", () => {
  const { stdout } = naccs(["sample", "bia"]);
  expect(stdout).toMatch(/^# These come first: .*MFR.*\nheader: \{ procedure: BIA/);
  expect(naccs(["encode", "-"], { input: stdout }).stdout).toMatch(/^ {3}BIA/);
  expect(naccs(["sample", "BIZ"])).toMatchObject({ status: 1, stderr: expect.stringContaining("Did you mean") });
});

test("the written scenario replays, ends with the sample, and is never overwritten", () => {
  const folder = join(scratchFolder(), "idc");
  expect(naccs(["sample", "IDC", "--out", folder]).status).toBe(0);
  expect(naccs(["replay", folder]).stdout).toMatch(/1ABRK IDC 00000 .*\nScenarios: 1 run, 0 failed/);
  expect(naccs(["replay", folder, "--check"]).status).toBe(0);
  expect(naccs(["sample", "TCC", "--out", folder]).stderr).toContain("exists already");
});
