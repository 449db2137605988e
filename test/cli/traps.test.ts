import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { naccs, scratchFolder } from "../support/cli.js";
import { message } from "../support/test-centre.js";

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return { cwd, run: (...words) => naccs(words, { cwd }) };
}

describe("a header that holds only the procedure code", () => {
  const bare = `${"   TCC".padEnd(398)}\r\nHELLO\r\n\r\n\r\n`;

  test("is shown, and what is blank is named", () => {
    const { run } = folderWith({ bare });
    const blank = /A0003.*blank: user \(利用者コード\), idNumber .*password .*system .*length .*`--user CODE`/;
    expect(run("decode", "bare")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/header.procedure .* TCC\n/),
    });
    expect(run("decode", "bare").stdout).toMatch(blank);
    expect(run("decode", "bare").stdout).not.toContain("header.password");
    expect(run("validate", "bare")).toMatchObject({ status: 1, stdout: expect.stringMatching(blank) });
    expect(run("replay", "bare")).toMatchObject({ status: 1, stdout: expect.stringMatching(blank) });
  });

  test("is told its width if an editor has trimmed it, and may be followed by lines of spaces", () => {
    const { run } = folderWith({ trimmed: bare.replace(/ +\r/, "\r"), spaced: `${bare}  \r\n` });
    expect(run("validate", "trimmed", "--user", "1ABRK").stdout).toContain("The header has 6 bytes, not 398.");
    expect(run("validate", "spaced", "--user", "1ABRK").status).toBe(0);
  });

  test("is answered with --user, but not in strict mode", () => {
    const { cwd, run } = folderWith({ bare, two: bare + bare });
    expect(run("validate", "bare", "--user", "1abrk").status).toBe(0);
    expect(run("replay", "two", "--user", "1ABRK").stdout.match(/1ABRK TCC 00000/g)).toHaveLength(2);
    expect(run("replay", "bare", "--user", "1ABRK", "--strict").stdout).toContain("A9001");
    expect(run("replay", "bare", "--user", "NOONE")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--user"),
    });

    run("serve", "--once");
    writeFileSync(join(cwd, "spool/inbox/bare"), bare);
    expect(run("serve", "--once", "--user", "1ABRK").status).toBe(0);
    expect(readdirSync(join(cwd, "spool/outbox/1ABRK")).length).toBeGreaterThan(0);
    expect(run("journal", "1").stdout).toContain("1ABRK001********");
  });
});

test("the server says which registry it uses, and a refusal points at one that lies unused", () => {
  const { run } = folderWith({ stranger: message("9ZNEW", "TCC", {}, { idNumber: "001", password: "X" }) });
  expect(run("serve", "--once").stderr).toContain("The registry is the demo one.");
  run("init");
  expect(run("serve", "--once").stderr).toContain("registry.yaml is not in use");
  expect(run("replay", "stranger").stdout).toMatch(/A0003.*Name it with `--registry registry.yaml`/);
  expect(run("serve", "--once", "--registry", "registry.yaml").stderr).toContain("The registry is registry.yaml.");
});

test("decode takes many files, and goes on after one that it cannot read", () => {
  const { run } = folderWith({ a: message("1ACAR", "TCC"), b: "no message", c: message("1ACAR", "VBX") });
  const { status, stdout, stderr } = run("decode", "a", "b", "c");
  expect([status, stderr]).toEqual([1, expect.stringContaining("b:1:")]);
  expect(stdout).toMatch(/^a:\nTCC [\s\S]*\nc:\nVBX /);
  expect(JSON.parse(run("decode", "a", "c", "--json").stdout).map(({ header }) => header.procedure)).toEqual([
    "TCC",
    "VBX",
  ]);
});

test("decode and validate take a folder, as a shell on Windows expands no *", () => {
  const { cwd, run } = folderWith({ "10.txt": message("1ACAR", "VBX"), "9.txt": message("1ACAR", "TCC") });
  mkdirSync(join(cwd, "empty"));
  expect(run("decode", ".").stdout).toMatch(/^9\.txt:\nTCC [\s\S]*\n10\.txt:\nVBX /);
  expect(run("validate", ".")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^9\.txt: valid\n10\.txt: S/),
  });
  expect(run("validate", "empty")).toMatchObject({ status: 2, stderr: expect.stringContaining("empty") });
});

test("given points at a registry that lies unused", () => {
  const { run } = folderWith({ "registry.yaml": "users: {}" });
  expect(run("given", "stored", "--warehouse", "2XW01").stderr).toContain("--registry registry.yaml");
});
