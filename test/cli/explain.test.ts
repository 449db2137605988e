import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { naccs, scratchFolder } from "../support/cli.js";
import { container } from "../support/messages/cargo.js";
import { mfr } from "../support/messages/manifest.js";
import { TestCentre } from "../support/test-centre.js";

test.each([
  ["mfr e9002", /cargo record already.*\n.*billNumber.*\n.*Source: project.*clause 4\(4\)①/],
  ["A0008", /message length is wrong.*\n.*Source: published/],
  ["MFR S9001-BLN -0000", /required item is blank.*\n +Item: billNumber \(B\/L番号, BLN\)/],
  ["U0340", /^IMI U0340\n/m],
])("explains %s", (words, expected) => {
  expect(naccs(["explain", ...words.split(" ")])).toMatchObject({ status: 0, stdout: expect.stringMatching(expected) });
});

test.each([
  ["VBX E9999", 1, /VBX has no result code E9999. Its own are: E9001/],
  ["QQQ E9001", 1, /no procedure "QQQ"/],
  ["no-such-file", 2, /neither a result code nor a file/],
])("says what is wrong with %s", (words, status, advice) => {
  expect(naccs(["explain", ...words.split(" ")])).toMatchObject({ status, stderr: expect.stringMatching(advice) });
});

test("explains every slot of a reply, with its item and occurrence", () => {
  const items = mfr({ dischargePort: "", containers: [container(1), container(2, { containerType: "??" })] });
  const [{ bytes }] = new TestCentre().send("1ACAR", "MFR", items).outputs;
  const { status, stdout } = naccs(["explain", "-"], { input: bytes });
  expect(status).toBe(0);
  expect(stdout).toMatch(/Item: dischargePort .*Item: containers\.containerType [^\n]*\n +Occurrence: 2/s);
});

test("explains the result code of each unit inside an output", () => {
  const layouts = scratchFolder();
  mkdirSync(join(layouts, "outputs"));
  writeFileSync(
    join(layouts, "outputs", "SZZ999.yaml"),
    "{ code: SZZ999, name: 結果, title: Units, source: project, class: P,\n" +
      "  items: [{ group: units, repeat: 3, items: [resultCode] }] }",
  );
  const header = { procedure: "VBX", outputCode: "SZZ9990", receivedAt: "20260401100000", user: "1ACAR" };
  const units = [{ resultCode: "00000-0000-0000" }, { resultCode: "E9001-SEN -0000" }];
  const { bytes } = naccs(["encode", "-", "--layouts", layouts], {
    input: JSON.stringify({ header, items: { units } }),
  });
  const { stdout } = naccs(["explain", "-", "--layouts", layouts], { input: bytes });
  expect(stdout).toMatch(/line 3, units\.resultCode\[2\]:\nE9001-SEN -0000\n +The vessel is known already/);
});
