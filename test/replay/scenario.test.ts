import { relative } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { findScenarios } from "../../src/replay/folders.js";
import { Progress } from "../../src/replay/progress.js";
import { loadScenario } from "../../src/replay/scenario.js";
import { base } from "../support/scenario.js";
import { folderWith, tcc } from "./folder.js";

const one = tcc("A");
const load = (files, clock = undefined) => loadScenario({ ...base, clock }, folderWith(files));

test("files run in numeric order, each at the clock that the steps give", () => {
  const settings = "steps:\n  9-b: { clock: +1d2h30m }\n  10-c.txt: { clock: 2026-05-01T08:00 }";
  const files = { "10-c.txt": one, "9-b.txt": one, "1-a": one, "11-d.txt": one, "1-notes.md": "x" };
  expect(load({ ...files, "scenario.yaml": settings }).steps.map(({ stem, clock }) => `${stem} ${clock}`)).toEqual([
    "1-a 202604011000",
    "9-b 202604021230",
    "10-c 202605010800",
    "11-d 202605010800",
  ]);
});

test("the caller's clock gives the start only where the scenario has none", () => {
  expect(load({ "1.txt": one }, "203001010000").steps[0].clock).toBe("203001010000");
  const own = load({ "1.txt": one, "scenario.yaml": "clock: 2027-01-01T09:00" }, "203001010000");
  expect(own.steps[0].clock).toBe("202701010900");
});

test("inline entries add to the registry, and a file takes its place", () => {
  const users = "users: { 9ZZZZ: { role: broker, password: P } }";
  const added = load({ "1.txt": one, "scenario.yaml": `registry: { ${users} }` }).registry.users;
  expect([added.has("9ZZZZ"), added.has("1ACAR")]).toEqual([true, true]);
  const own = load({ "1.txt": one, "scenario.yaml": "registry: own.yaml", "own.yaml": users }).registry.users;
  expect([...own.keys()]).toEqual(["9ZZZZ"]);
});

test("names mean the same whether or not the file system tells their case", () => {
  const { steps, registry } = load({
    "Scenario.YAML": "registry: .\\0-Own.yaml\nsteps: { 1-ガA: { clock: +1h } }",
    "0-own.yaml": "users: { 9ZZZZ: { role: broker, password: P } }",
    "1-カ\u3099a.txt": one,
  });
  expect([steps.map(({ clock }) => clock), [...registry.users.keys()]]).toEqual([["202604011100"], ["9ZZZZ"]]);
});

test.each([
  [{ "scenario.yaml": "steps:\n  2-b: { clock: +1d }" }, /scenario.yaml:2: steps.2-b: no such message file.*1-a/],
  [{ "scenario.yaml": "steps: { 1-a: { clock: 2 days } }" }, /"2 days" is wrong.*\+2d/],
  [{ "scenario.yaml": "steps: { 1-a: { clock: 2020-01-01 } }" }, /cannot go back/],
  [{ "scenario.yaml": "until: 2020-01-01" }, /until.*cannot go back/],
  [{ "scenario.yaml": "steps: { 1-a: { faults: [{ fault: A0099 }] } }" }, /faults.*A0099.*A0011/],
  [{ "scenario.yaml": "steps: { 1-a: { faults: [{ fault: lose, user: 1ACRA }] } }" }, /"1ACRA" is not in the registry/],
  [{ "scenario.yaml": "steps: { 1-a: {}, 1-a.txt: {} }" }, /has a step already/],
  [{ "scenario.yaml": "clok: 2026-04-01" }, /clok: no such setting/],
  [{ "scenario.yaml": "registry:\n  users:\n    9ZZZZ: { role: carrier, password: P }" }, /:3: registry.users.9ZZZZ/],
  [{ "scenario.yml": "clock: 2026-04-01" }, /read only from scenario.yaml/],
  [{ "tcc.txt": one }, /tcc.txt: it looks like a message, but has no number/],
  [{ "tcc.json": '{"header":{}}' }, /tcc.json: it looks like a message/],
  [{ "1-a.dat": one }, /named like those of 1-a/],
  [{ "2.txt": "hello" }, /2.txt: it does not start with a message header/],
  [{ "2.yaml": "[]" }, /2.yaml: it holds no message/],
])("a defective scenario is refused: %#", (files, error) => {
  expect(() => load({ "1-a.txt": one, ...files })).toThrow(error);
});

test("the search finds defective scenarios too, and passes over spools and golden files", () => {
  const files = ["a/1.txt", "a/Golden/1.txt", "b/stray.txt", "spool/inbox/1.txt", "spool/outbox/1.txt", ".git/1.txt"];
  const root = folderWith(Object.fromEntries(files.map((name) => [name, one])));
  expect(findScenarios(base.layouts, root).map((folder) => relative(root, folder))).toEqual(["a", "b"]);
});

test.each([
  [true, ["\r\x1b[K2 of 3 messages", "\r\x1b[K"]],
  [false, []],
])("progress shows only in a long run on a terminal: %s", (isTTY, expected) => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => vi.useRealTimers());
  const written = [];
  const progress = new Progress({ isTTY, write: (text) => written.push(text) });
  progress.show(1, 3);
  vi.advanceTimersByTime(1000);
  progress.show(2, 3);
  progress.clear();
  expect(written).toEqual(expected);
});
