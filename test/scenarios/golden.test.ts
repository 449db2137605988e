import { join } from "node:path";
import { expect, test } from "vitest";
import { checkGoldens } from "../../src/replay/check.js";
import { outputFiles, readGoldens } from "../../src/replay/output-files.js";
import { play } from "../../src/replay/play.js";
import { loadScenario } from "../../src/replay/scenario.js";
import { scenarioPaths } from "../support/produced.js";
import { base, FIXTURES } from "../support/scenario.js";

const paths = scenarioPaths(base.layouts);

test("the search finds the scenarios", () => {
  expect(paths).toEqual(expect.arrayContaining(["scenarios/demo", "scenarios/system/first-contact"]));
});

test.each(paths)("%s gives the bytes of its golden files", (path) => {
  const folder = join(FIXTURES, path);
  const played = play(base, loadScenario(base, folder));
  expect(checkGoldens(base.layouts, readGoldens(folder), outputFiles(played))).toEqual([]);
  expect(played.flatMap(({ exchanges }) => exchanges).flatMap(untoldFailures)).toEqual([]);
});

/** The errors that an accepted message's outputs report, and its journal entry does not. */
function untoldFailures({ entry, outputs }) {
  const own = entry.accepted && !entry.scripted ? outputs.filter(({ journalId }) => journalId === entry.id) : [];
  const errors = own.flatMap(({ bytes }) => bytes.toString("latin1").match(/[USRE]\d{4}(?=-.{4}-\d{4})/g) ?? []);
  const untold = errors.filter((code) => !entry.failedUnits.some((unit) => unit.code === code));
  return untold.map((code) => `${entry.origin}: ${code}`);
}
