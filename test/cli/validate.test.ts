import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { naccs, scratchFolder } from "../support/cli.js";
import { container } from "../support/messages/cargo.js";
import { mfr } from "../support/messages/manifest.js";
import { message } from "../support/test-centre.js";

function saved(name, content) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

test("passes a message that only the centre's state could refuse", () => {
  const file = saved("mfr.txt", message("1ACAR", "MFR", mfr({ vessel: "NOSUCH" })));
  expect(naccs(["validate", file])).toMatchObject({ status: 0, stdout: `${file}: valid\n` });
});

test("gives file, line, item, value and remedy for each finding", () => {
  const vessel = { vessel: "NEW1", vesselNationality: "JP", carrier: "NONE" };
  const file = saved("two.txt", Buffer.concat([message("1ACAR", "TCC"), message("1ACAR", "VBX", vessel)]));
  const { status, stdout } = naccs(["validate", file]);
  expect(status).toBe(1);
  expect(stdout.replaceAll(file, "FILE").trimEnd().split("\n")).toEqual([
    expect.stringMatching(/^FILE: S9001 line 7, vesselName .*Fill it in/),
    expect.stringMatching(/^FILE: S9006 line 9, carrier .*"NONE".*add NONE under `carriers`/),
  ]);
});

test("points at the line of a JSON file, two repetitions deep", () => {
  const items = mfr({ containers: [container(1), container(2, { seals: ["A", "B", "lower"] })] });
  const text = JSON.stringify([{ header: { procedure: "MFR", user: "1ACAR" }, items }], undefined, 1);
  const line = text.split("\n").findIndex((one) => one.includes("lower")) + 1;
  const { status, stdout } = naccs(["validate", saved("mfr.json", text)]);
  expect(status).toBe(1);
  expect(stdout).toContain(`mfr.json:${line}: 0.items.containers.1.seals.2: S9002`);
});

test("forgives LF line ends unless it is strict", () => {
  const file = saved("lf.txt", message("1ACAR", "TCC").toString().replaceAll("\r", ""));
  expect(naccs(["validate", file]).status).toBe(0);
  expect(naccs(["validate", "--strict", file])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/A9001.*LF/),
  });
});

test("goes on after a file that is missing or holds no message", () => {
  const unknown = saved("unknown.txt", message("1ACAR", "TCC").toString().replace("TCC", "QQQ"));
  const { status, stdout, stderr } = naccs(["validate", "no-such-file", saved("empty.txt", ""), unknown]);
  expect(status).toBe(2);
  expect(stderr).toContain("no-such-file: no such file");
  expect(stdout).toMatch(/empty\.txt: it is empty.*\n.*unknown\.txt: A0001/);
});

test("knows a UTF-16 document on standard input", () => {
  const input = Buffer.from("\ufeffheader: { procedure: TCC, user: 1ACAR }\r\n", "utf16le");
  expect(naccs(["validate", "-"], { input })).toMatchObject({ status: 0, stdout: "-: valid\n" });
});

test("a masked password is a finding if the registry cannot restore it, and in a wire file always worth a word", () => {
  const masked = message("1ACAR", "TCC").toString().replace("DEMOPASS", "********");
  const files = [
    saved("known.txt", masked),
    saved("unknown.txt", masked.replace("1ACAR", "9ZZZZ")),
    saved("known.yaml", "header: { procedure: TCC, user: 1ACAR, password: ******** }"),
    saved("unknown.yaml", "header: { procedure: TCC, user: 9ZZZZ, password: ******** }"),
  ];
  const { status, stdout, stderr } = naccs(["validate", ...files]);
  expect(status).toBe(1);
  expect(stdout.trimEnd().split("\n")).toEqual([
    `${files[0]}: valid`,
    expect.stringMatching(/unknown.txt: line 1: password .* is masked, and its user is not in the registry/),
    `${files[2]}: valid`,
    expect.stringMatching(/unknown.yaml:1: password .* is masked, and its user is not in the registry/),
  ]);
  expect(stderr).toMatch(/^.*known.txt: line 1: password .* is masked.* a server refuses it.*\n$/);
});
