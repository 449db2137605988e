import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { describe, expect, test } from "vitest";
import { checkGoldens } from "../../src/replay/check.js";
import { findScenarios } from "../../src/replay/folders.js";
import { outputFiles, readGoldens } from "../../src/replay/output-files.js";
import { play } from "../../src/replay/play.js";
import { loadScenario } from "../../src/replay/scenario.js";
import { base, FIXTURES } from "../support/scenario.js";

const paths = findScenarios(base.layouts, FIXTURES).map((folder) => relative(FIXTURES, folder).replaceAll(sep, "/"));
const tests = readdirSync(import.meta.dirname, { recursive: true })
  .filter((name) => name.endsWith(".test.ts"))
  .map((name) => readFileSync(join(import.meta.dirname, name), "utf8"));

test("the search finds the scenarios", () => {
  expect(paths).toEqual(expect.arrayContaining(["scenarios/demo", "scenarios/system/first-contact"]));
});

describe.each(paths)("%s", (path) => {
  test("gives the bytes of its golden files", () => {
    const folder = join(FIXTURES, path);
    const outputs = outputFiles(play(base, loadScenario(base, folder)));
    expect(checkGoldens(base.layouts, readGoldens(folder), outputs)).toEqual([]);
  });

  test("has a test with assertions of its own", () => {
    const call = `playScenario("${path}")`;
    expect(
      tests.some((source) => source.includes(call)),
      `no test below test/scenarios calls ${call}`,
    ).toBe(true);
  });
});
