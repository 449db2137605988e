import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, onTestFinished, test, vi } from "vitest";
import { parse, stringify } from "yaml";
import { faultInjection } from "../../src/centre/control/faults.js";
import { DEMO_REGISTRY } from "../../src/registry/load.js";
import { exportScenario } from "../../src/replay/export/export.js";
import { loadSample } from "../../src/replay/sample.js";
import { Clock } from "../../src/time/clock.js";
import { scratchFolder } from "../support/cli.js";
import { amr } from "../support/messages/advance-filing.js";
import { layouts, message, TestCentre } from "../support/test-centre.js";
import { folderWith, tcc } from "./folder.js";

function exported({ centre }, order = {}) {
  const folder = join(scratchFolder(), "scenario");
  const report = exportScenario(layouts, centre.store, { folder, ...order });
  const read = (name) => readFileSync(join(folder, name));
  const files = readdirSync(folder).filter((name) => name.endsWith(".txt"));
  const goldens = readdirSync(join(folder, "golden"));
  return { ...report, read, files, goldens, settings: parse(read("scenario.yaml").toString()) };
}

function afterSample() {
  const centre = new TestCentre();
  for (const { clock, bytes } of loadSample(layouts).steps) {
    centre.setClock(clock);
    centre.sendFile(bytes);
  }
  return centre;
}

function registryWith(added) {
  const file = join(scratchFolder(), "mine.yaml");
  writeFileSync(file, readFileSync(DEMO_REGISTRY, "utf8") + stringify(added));
  return file;
}

test("a whole voyage replays to the same bytes", () => {
  const { differences, read, files, settings } = exported(afterSample());
  expect(differences).toEqual([]);
  expect(files.slice(0, 3)).toEqual(["01-amr.txt", "02-amr.txt", "03-ahr.txt"]);
  expect(Object.values(settings.steps).map(({ clock }) => clock)).toContain("2026-04-04T09:00");
  const golden = "golden/01-amr.01.1ACAR.SAMR.txt";
  expect(read(golden)).toEqual(readFileSync(`fixtures/scenarios/demo/${golden}`));
});

test("a later range carries what came before as set-up, and checks only its own outputs", () => {
  const { differences, files, setUp, goldens } = exported(afterSample(), { from: 9, to: 10 });
  expect([differences, files.length, setUp]).toEqual([[], 10, 8]);
  expect(new Set(goldens.map((name) => name.slice(0, 2)))).toEqual(new Set(["09", "10"]));
});

const edited = (bytes, edit) => Buffer.from(edit(bytes.toString("latin1")), "latin1");
const at = (offset, text, replaced = text.length) =>
  edited(tcc("HI"), (wire) => wire.slice(0, offset) + text + wire.slice(offset + replaced));
const withHeader = (header) => message("1ACAR", "TCC", {}, header);
const viaProvider = (serviceProvider) => message("1AOVS", "AMR", amr({ serviceProvider }));
const withLineFeeds = edited(tcc("HI"), (wire) => wire.replaceAll("\r\n", "\n"));
const standingLength = String(withLineFeeds.length).padStart(6, "0");

test.each([
  ["a wrong password", withHeader({ password: "MISTYPED" }), "A0004"],
  ["no password", withHeader({ password: "" }), "A0004"],
  ["asterisks for a password", at(37, "********"), "A0004"],
  ["an unknown user", at(29, "9ZZZZ"), "A0003"],
  ["an unknown ID number", withHeader({ idNumber: "777" }), "A0005"],
  ["a path for a procedure", at(3, "../.."), "A0001"],
  ["a provider's password", viaProvider("1ASPX001DEMOPASS"), "00000"],
  ["a provider's wrong password", viaProvider("1ASPX001MISTYPED"), "S9104"],
  ["a provider's password in lower case", viaProvider("1ASPX001mistyped"), "S9002"],
  ["text after the password", at(45, "X"), "00000"],
  ["a tab in the password", at(38, "\t"), "A0009"],
  ["a kanji in the password", at(38, "\xb4\xc1"), "A0009"],
  ["a kanji that widens the header", at(38, "\xb4\xc1", 1), "A0016"],
  ["a short header", at(100, "", 3), "A0016"],
  ["a header cut off", tcc("HI").subarray(0, 120), "A0008"],
  ["a body cut off", tcc("HI").subarray(0, 405), "A0008"],
  ["a wrong length", at(392, "000401"), "A0008"],
  [
    "LF line ends, counted as they stand",
    edited(withLineFeeds, (text) => text.replace(/\d{6}\n/, `${standingLength}\n`)),
    "00000",
  ],
  ["UTF-16", iconv.encode(tcc("HI").toString(), "utf-16"), "00000"],
  ["an unreadable byte", at(400, "\xff"), "S9002"],
  ["an unreadable byte in a short header", at(100, "\xff", 2), "A0016"],
  ["an unreadable byte in strict mode", at(400, "\xff"), "S9002", true],
  ["an output", new TestCentre().send("1ACAR", "TCC").outputs[0].bytes, "A0016"],
  ["LF line ends in strict mode", withLineFeeds, "A9001", true],
])("a message with %s replays alike, and no password is written", (_name, bytes, code, strict = false) => {
  const centre = new TestCentre({ strict });
  expect(centre.sendBytes(bytes).exchange.entry.resultCode).toBe(code);
  const { differences, files, read } = exported(centre);
  expect([differences, files.length]).toEqual([[], 1]);
  expect(read(files[0]).toString("latin1")).not.toMatch(/PASS|TYPED/i);
});

test("faults become steps, and a lost reply is filed under the SYG that fetched it", () => {
  const centre = new TestCentre();
  for (const fault of ["A0011", "delay", "lose", "lose"])
    centre.centre.store.faults.insert(faultInjection.parse({ fault }));
  for (const _ of [1, 2, 3]) centre.send("1ACAR", "AMR", amr());
  for (const _ of [1, 2]) centre.send("1ACAR", "SYG", { request: "*SAMR" });
  const { differences, settings, goldens } = exported(centre);
  expect(differences).toEqual([]);
  expect(settings.steps["01-amr"]).toEqual({ faults: [{ fault: "A0011", user: "1ACAR", procedure: "AMR" }] });
  expect(goldens.filter((name) => name >= "03")).toEqual(["05-syg.01.1ACAR.CZZ0020.txt", "05-syg.02.1ACAR.SAMR.txt"]);
});

test("on a running clock, the officer's messages recur by themselves, from the copied registry", () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2026-04-01T23:58:40+09:00") });
  onTestFinished(() => vi.useRealTimers());
  const registry = { officer: [{ on: "filing", notice: "HLD", liftAfterMinutes: 30 }] };
  const { centre } = new TestCentre({ registry });
  centre.clock = new Clock();
  for (const bytes of [message("1ACAR", "AMR", amr()), tcc("ONE"), tcc("TWO")]) {
    centre.receiveAll(bytes, "client", "http");
    vi.advanceTimersByTime(45_000);
  }
  vi.advanceTimersByTime(3_600_000);
  centre.catchUp();

  const { differences, files, goldens, settings } = exported({ centre }, { registry: registryWith(registry) });
  expect([differences, files]).toEqual([[], ["01-amr.txt", "03-tcc.txt", "04-tcc.txt"]]);
  expect(settings).toMatchObject({ steps: { "04-tcc": { clock: "2026-04-02T00:00" } }, until: "2026-04-02T00:28" });
  expect(goldens).toContainEqual(expect.stringMatching(/^until\.\d+\.1ACAR/));
  expect(exported({ centre }).differences.map(({ en }) => en)).toContainEqual(expect.stringMatching(/^until.*missing/));
});

test("nothing is written over a file, for an empty range, or where the clock went back", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "TCC");
  const used = folderWith({ "notes.md": "mine" });
  for (const folder of [used, join(used, "notes.md")])
    expect(() => exported(centre, { folder })).toThrow(/never overwrites/);

  const folder = join(used, "new");
  expect(() => exported(centre, { folder, from: 2 })).toThrow(/no entry in this range/);
  centre.restarted({ clock: "2026-03-01T10:00" }).accepts("1ACAR", "TCC");
  expect(() => exported(centre, { folder })).toThrow(/clock went back.*--to 1\./);
  expect(existsSync(folder)).toBe(false);
});
