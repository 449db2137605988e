import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { naccs, scratchFolder } from "../support/cli.js";
import { amr } from "../support/messages/advance-filing.js";
import { container } from "../support/messages/cargo.js";
import { imi, mfr } from "../support/messages/manifest.js";
import { message, TestCentre } from "../support/test-centre.js";

const decode = (input, ...flags) => naccs(["decode", "-", ...flags], { input });
const encode = (input, ...flags) => naccs(["encode", "-", ...flags], { input });
const edited = (bytes, from, to) => Buffer.from(bytes.toString("latin1").replace(from, to), "latin1");
const connectionCheck = message("1ACAR", "TCC", { text1: "HELLO" });
const throughProvider = message("1AOVS", "AMR", amr({ serviceProvider: "1ASPX001DEMOPASS" }));

describe("decode", () => {
  test("shows each item with its line, number, ID, key and name, and aligns the values", () => {
    const containers = [container(1), container(2, { seals: ["A", "SECOND"] })];
    const { status, stdout } = decode(Buffer.concat([connectionCheck, message("1ACAR", "MFR", mfr({ containers }))]));
    expect(status).toBe(0);
    expect(stdout).toMatch(/^2 +2 +TXT1 +text1 +入力欄1 +HELLO$/m);
    expect(stdout).toMatch(/^5 +1 +header\.procedure +業務コード +MFR$/m);
    expect(stdout).toMatch(/containers\.seals\[2\]\[2\] .* SECOND$/m);
    expect(stdout).not.toContain("!!");
    const columnOf = (value) => iconv.encode(new RegExp(`^(.*) ${value}$`, "m").exec(stdout)[1], "EUC-JP").length;
    expect([columnOf("HELLO"), columnOf("1ACAR")]).toEqual([columnOf("Value"), columnOf("Value")]);
  });

  test.each([[[]], [["--json"]]])("shows no password, even of a defective message: %j", (flags) => {
    const defective = [edited(throughProvider, "1AOVS", " 1AOVS"), edited(throughProvider, "1ASPX001", "1aSPX001")];
    const { stdout, stderr } = decode(Buffer.concat([throughProvider, ...defective]), ...flags);
    expect(stdout).toContain("1ASPX001********");
    expect(stdout + stderr).not.toMatch(/DEMOP|OPASS/);
  });

  test("marks every defect, and cuts nothing", () => {
    const defective = Buffer.concat([edited(connectionCheck, "HELLO", "HE\x1b[2J"), Buffer.from("ONE\r\nTWO\r\n")]);
    const { status, stdout } = decode(defective);
    expect(status).toBe(0);
    expect(stdout).toMatch(/!! A0008: .*says 507 bytes/);
    expect(stdout).toMatch(/HE\\u001b\[2J\n +!! S9002/);
    expect(stdout).toMatch(/^5 .* ONE\n +!! E0001.*\n6 .* TWO$/m);
    expect(stdout).not.toContain("\x1b");
  });

  test("keeps the lines of an unknown procedure, and reports on standard error with --json", () => {
    const { stdout, stderr } = decode(edited(connectionCheck, "TCC", "QQQ"), "--json");
    expect(JSON.parse(stdout).unplacedLines).toEqual(["HELLO", "", ""]);
    expect(stderr).toMatch(/A0001 line 1: .*"QQQ"/);
  });

  test("explains the result codes of a reply, and marks its defects", () => {
    const [{ bytes }] = new TestCentre().send("1ACAR", "MFR", mfr({ vessel: "NOSUCH" })).outputs;
    const { stdout } = decode(edited(bytes, /^ {35}\r/m, `${"X".repeat(36)}\r`));
    expect(stdout).toMatch(/=> E9003 vessel \(船舶コード\): The vessel is unknown/);
    expect(stdout).toMatch(/X{36}\n +!! S9007: .*36 bytes, not 35/);
  });

  test("refuses a file with no header, and a missing file is a wrong call", () => {
    expect(decode("hello")).toMatchObject({ status: 1, stderr: expect.stringContaining("message header") });
    expect(naccs(["decode", "no-such-file"]).status).toBe(2);
  });

  test("does not load SQLite", () => {
    const { stderr } = naccs(["decode", "-"], {
      input: connectionCheck,
      env: { ...process.env, NODE_DEBUG: "module" },
    });
    expect(stderr).toContain("iconv-lite");
    expect(stderr).not.toMatch(/better-sqlite3/);
  });
});

describe("encode", () => {
  test("gives back the bytes of inputs and outputs, passwords included", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", mfr());
    const [billList] = centre.accepts("1ACAR", "IMI", imi("B")).outputs;
    const bytes = Buffer.concat([throughProvider, message("1ACAR", "MFR", mfr()), billList.bytes]);
    const { stdout, stderr } = decode(bytes, "--json");
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toHaveLength(3);
    expect(encode(stdout).bytes).toEqual(bytes);
  });

  test("fills in the password of a file that has it masked", () => {
    const { stdout, stderr } = decode(edited(connectionCheck, "DEMOPASS", "********"), "--json");
    expect([stderr, encode(stdout).bytes]).toEqual(["", connectionCheck]);
  });

  test.each([
    ["password", edited(connectionCheck, "1ACAR", "9ZZZZ")],
    ["serviceProvider", edited(throughProvider, "1ASPX", "9ZZZZ")],
  ])("writes no asterisks in place of a %s that the registry lacks", (key, bytes) => {
    const decoded = decode(bytes, "--json");
    expect(decoded.stderr).toContain("cannot restore");
    const stderr = expect.stringMatching(new RegExp(`${key} .* is masked`));
    expect(encode(decoded.stdout)).toMatchObject({ status: 1, stdout: "", stderr });
  });

  test("honours --out, --encoding and --registry", () => {
    const [registry, out] = ["registry.yaml", "out.txt"].map((name) => join(scratchFolder(), name));
    writeFileSync(registry, "users: { 9ZZZZ: { role: broker, name: OTHER, password: OWNWORD1 } }");
    const yaml = "header: { procedure: TCC, user: 9ZZZZ }\nitems: { text1: 東京 }";
    const flags = ["--out", out, "--encoding", "sjis", "--registry", registry];
    expect(encode(yaml, ...flags)).toMatchObject({ status: 0, stdout: "" });
    expect(readFileSync(out, "latin1")).toMatch(/9ZZZZ001OWNWORD1.*\r\n\x93\x8c\x8b\x9e {46}\r\n/);
  });

  test("names the line of a value that does not fit", () => {
    const { status, stderr } = encode("header: { procedure: TCC, user: 1ACAR }\nitems:\n  print: YES");
    expect(status).toBe(1);
    expect(stderr).toMatch(/:3: items\.print: "YES"/);
  });
});
