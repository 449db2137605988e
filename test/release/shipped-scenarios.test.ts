import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { naccs, scratchFolder } from "../support/cli.js";

/** The corrections on the page on upgrading, as the differences that they make in these golden files. */
const CORRECTIONS = {
  "destination Z": /-cet\..*: header\.destination .*"C", actual "Z"/,
  "customs' own SZZ1530": /ACUS\.SZZ1530\.txt: header\.destination .*"Z", actual "C"/,
  "A failed unit keeps the call open": /^ {2}(04-pki\..*SZZ1530\.txt: missing|05-pki-again\.)/,
  "Item IDs are the published ones": /expected ".*-(DGNO|BKNO)-.*", actual ".*-(KMN|BOK) -/,
  "their recalls follow": /\.SZZ(609|610|630|722|724|726|727)0\.txt: /,
  "ICG has the parties": /SZZ4400\.txt: (header\.length|consignor\.|consignee\.)/,
  "They show corrections": /SZZ7500\.txt: (header\.length|rows\.grossWeight)/,
};

/** The files of `fixtures/` as that release shipped them, by path, with a character for each byte. */
function unpack(release) {
  const folder = scratchFolder();
  const files = JSON.parse(gunzipSync(readFileSync(packagePath(`test/data/${release}/fixtures.json.gz`))).toString());
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes, "latin1");
  }
  return folder;
}

test("the scenarios of 0.1.0 run with its registry, and differ only by listed corrections", () => {
  const cwd = unpack("release-0.1");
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
