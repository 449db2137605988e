import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createCentre } from "../../src/index.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { bia } from "../support/messages/bia.js";
import { mfr } from "../support/messages/manifest.js";
import { message, START } from "../support/test-centre.js";

const REAL = { idNumber: "0A7", password: "S3CRET" };
const MANIFEST = { vessel: "7KAM", carrier: "KAMO", billNumber: "KAMO0001", operator: "3DC01" };
const FILES = {
  "mfr.txt": message("3DLIN", "MFR", mfr(MANIFEST), REAL),
  "bia.txt": message("3DW01", "BIA", bia(["KAMO0001"], { bondedArea: "3DW77" }), REAL),
  "tcc.txt": message("1ABRK", "TCC", {}, { idNumber: "002" }),
};

function initFrom(files) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "sent"));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, "sent", name), bytes);
  return { cwd, registry: join(cwd, "registry.yaml"), ...naccs(["init", "--from", "sent"], { cwd }) };
}

test("the registry gains what the user's messages name, and no password", () => {
  const { cwd, registry, stdout } = initFrom({ ...FILES, "notes.txt": "not a message" });
  expect(stdout).toMatch(/added +users\.3DLIN \(carrier\)/);
  expect(stdout).toMatch(/added +users\.3DW01 \(warehouse\)/);
  const text = readFileSync(registry, "utf8");
  expect(text).not.toContain(REAL.password);
  expect(text).toContain("# Who the centre knows.");
  expect(readdirSync(join(cwd, "spool", "inbox"))).toEqual([]);

  const centre = createCentre({ registry, clock: START });
  for (const bytes of Object.values(FILES)) {
    const { accepted, reasons } = centre.send(bytes);
    expect(accepted, reasons.join()).toBe(true);
  }
  expect(JSON.stringify(centre.journal())).not.toContain(REAL.password);
  expect(centre.send(message("1ABRK", "TCC", {}, { password: "WRONG" })).resultCode).toBe("A0004");
  expect(centre.given("stored", { warehouse: "3DW77", carrier: "KAMO" }).billNumber).toMatch(/^KAMO/);

  expect(naccs(["init", "--from", "sent"], { cwd }).stdout).toContain("has all that the messages name");
  expect(readFileSync(registry, "utf8")).toBe(text);
});

test("a folder without an input makes nothing, and says why", () => {
  const { status, stdout, stderr } = initFrom({ "notes.txt": "not a message" });
  expect([status, stdout, stderr]).toEqual([1, "", expect.stringContaining("no input message was found")]);
});
