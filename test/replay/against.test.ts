import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { DEMO_REGISTRY } from "../../src/registry/load.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { rawInput, rawOutput, resultLine } from "../support/raw-message.js";
import { message, TestCentre } from "../support/test-centre.js";

const SUCCESS = resultLine("00000-0000-0000");
const REAL = { password: "S3CRET" };
const DMF = { vessel: "DEMO1", carrier: "DEMO", dischargePort: "JPTYO", arrivalDate: "20260406" };

function logs(files) {
  const folder = join(scratchFolder(), "logs");
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  return folder;
}

/** Follows the report's advice, and runs again. */
function withOffers(folder, report) {
  const [layouts, registry] = [join(folder, "../layouts"), join(folder, "../registry.yaml")];
  const parts = report.split(/^(?=# For )/m).slice(1);
  const stubs = parts.find((part) => part.includes("\nstubs:")) ?? "";
  writeFileSync(registry, `${readFileSync(DEMO_REGISTRY, "utf8")}\n${stubs}`);
  for (const part of parts.filter((one) => one !== stubs)) {
    const file = join(layouts, /^# For (\S+)/.exec(part)[1]);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, part);
  }
  const overlay = parts.length > (stubs ? 1 : 0) ? ["--layouts", layouts] : [];
  return naccs(["replay", "--against", folder, "--registry", registry, ...overlay]);
}

test("traffic that we answer alike passes, whatever its times and passwords", () => {
  const real = new TestCentre({ clock: "2025-06-02T09:00" });
  const answer = (tag) => real.send("1ABRK", "TCC", { text1: tag }, { messageTag: tag }).outputs[0].bytes;
  const folder = logs({
    "sent/a.txt": message("1ABRK", "TCC", { text1: "A" }, { messageTag: "A", ...REAL }),
    "sent/b.txt": message("1ABRK", "TCC", { text1: "B" }, { messageTag: "B", ...REAL }),
    "received/all.txt": Buffer.concat([answer("B"), answer("A")]),
    "notes.txt": "nothing",
  });
  const { status, stdout } = naccs(["replay", "--against", folder]);
  expect(stdout).toMatch(/notes\.txt: passed over.*\nCompared: 2\. Differing: 0\./);
  expect(status).toBe(0);
});

test("each difference is reported, and the offers close them all", () => {
  const ourRefusal = new TestCentre().send("1ACAR", "DMF", DMF).outputs[0];
  const folder = logs({
    "1-in.txt": rawInput("1ABRK", "MSB", ["ORDER-7"], REAL),
    "1-out.txt": rawOutput("1ABRK", "MSB", "*SMSB", [SUCCESS, "12345678900"]),
    "2-in.txt": message("1ACAR", "DMF", DMF, REAL),
    "2-out.txt": rawOutput("1ACAR", "DMF", "*SDMF", [resultLine("E0777-0000-0000"), ...ourRefusal.lines.slice(1)]),
    "3-in.txt": message("1ABRK", "TCC", { print: "Y" }, REAL),
    "3-out-1.txt": rawOutput("1ABRK", "TCC", "*CTCC", [SUCCESS, " ".repeat(50), " ".repeat(70)]),
    "3-out-2.txt": rawOutput("1ABRK", "TCC", "CAQ0010", [" ".repeat(50), " ".repeat(50)], { class: "P" }),
  });
  const { status, stdout } = naccs(["replay", "--against", folder]);
  expect(status).toBe(1);
  expect(stdout).toContain("result code: real 00000-0000-0000, ours A0001-0000-0000");
  expect(stdout).toContain(`result code: real E0777-0000-0000, ours ${ourRefusal.lines[0].trim()}`);
  expect(stdout).toContain("*CTCC, line 4: real width 70, ours 50");
  expect(stdout).toContain("output code: real CAQ0010, ours CZZ0010");
  expect(stdout).not.toContain(REAL.password);

  const again = withOffers(folder, stdout);
  expect(again.stdout + again.stderr).toContain("Compared: 3. Differing: 0.");
});

test("a folder with no pair, and a call that mixes modes, say what to do", () => {
  const folder = logs({ "in.txt": message("1ABRK", "TCC") });
  expect(naccs(["replay", "--against", folder]).stderr).toContain("no input with its answer");
  expect(naccs(["replay", "--against", folder, "--check"])).toMatchObject({ status: 2 });
  expect(naccs(["replay"])).toMatchObject({ status: 2, stderr: expect.stringContaining("--against") });
});
