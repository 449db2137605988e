import { relative, sep } from "node:path";
import { findScenarios } from "../../src/replay/folders.js";

/** What the running test has played or seen come off the wire, as the coverage gate names it. */
export const produced = new Set<string>();

export function scenarioPaths(layouts) {
  return findScenarios(layouts, "fixtures").map((folder) => relative("fixtures", folder).replaceAll(sep, "/"));
}
