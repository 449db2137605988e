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
  const outputs = outputFiles(play(base, loadScenario(base, folder)));
  expect(checkGoldens(base.layouts, readGoldens(folder), outputs)).toEqual([]);
});
