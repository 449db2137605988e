import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { naccs } from "../support/cli.js";
import { storedBy } from "./stored.js";

/** The corrections on the page on upgrading, as the differences that they make in these golden files. */
const CORRECTIONS = {
  "destination Z": /-cet\..*: header\.destination .*"C", actual "Z"/,
  "customs' own SZZ1530": /ACUS\.SZZ1530\.txt: header\.destination .*"Z", actual "C"/,
  "A failed unit keeps the call open": /^ {2}(04-pki\..*SZZ1530\.txt: missing|05-pki-again\.)/,
  "Item IDs are the published ones": /expected ".*-(DGNO|BKNO)-.*", actual ".*-(KMN|BOK) -/,
  "their recalls follow": /\.SZZ(609|630|722|724|726|727)0\.txt: /,
  "EML11 sends SZZ6190": /SZZ6190\.txt: extra/,
  "ICG has the parties": /SZZ4400\.txt: (header\.length|consignor\.|consignee\.)/,
  "They show corrections": /SZZ7500\.txt: (header\.length|rows\.grossWeight)/,
};

test("the scenarios of 0.1.0 run with its registry, and differ only by listed corrections", () => {
  const cwd = storedBy("release-0.1").storedFolder("fixtures.json.gz");
  const { stdout, stderr } = naccs(["replay", "scenarios", "--check", "--registry", "registry.yaml"], { cwd });
  expect(stderr).toBe("");
  expect(stdout).toContain("Scenarios: 34 run");

  const differences = stdout.split("\n").filter((line) => line.startsWith("  "));
  const patterns = Object.values(CORRECTIONS);
  expect(differences.filter((line) => !patterns.some((pattern) => pattern.test(line)))).toEqual([]);
  expect(patterns.filter((pattern) => !differences.some((line) => pattern.test(line)))).toEqual([]);
  const page = readFileSync(packagePath("docs/upgrading.md"), "utf8");
  expect(Object.keys(CORRECTIONS).filter((words) => !page.includes(words))).toEqual([]);
});
