import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSqlite } from "../../src/store/database/sqlite.js";
import { scratchFolder } from "../support/cli.js";

const WORKS = 'module.exports = class { static version = require("./package.json").version; close() {} };';
const UNBUILT = 'module.exports = class { constructor() { throw new Error("NODE_MODULE_VERSION"); } };';
const THIRTEEN = ["13.2.0", ">=22", WORKS];

function installed(packages) {
  const root = scratchFolder();
  for (const [name, [version, node, code]] of Object.entries(packages)) {
    const folder = join(root, "node_modules", name);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ version, engines: { node } }));
    writeFileSync(join(folder, "index.js"), code);
  }
  // Only this folder counts, whatever NODE_PATH says.
  return (name) => createRequire(import.meta.url)(join(root, "node_modules", name));
}

test("each Node gets the better-sqlite3 that fits it", () => {
  const require = installed({ "better-sqlite3-13": THIRTEEN, "better-sqlite3": ["12.9.0", "20.x || 22.x", WORKS] });
  expect(["20.20.0", "24.1.0"].map((node) => loadSqlite(require, node).version)).toEqual(["12.9.0", "13.2.0"]);
});

test.each([
  [{}, "is not installed"],
  [{ "better-sqlite3": THIRTEEN }, "13.2.0 needs Node 22"],
  [{ "better-sqlite3": ["12.9.0", "20.x", UNBUILT] }, "12.9.0 has no binary"],
])("one that does not fit gets a message: %#", (packages, cause) => {
  expect(() => loadSqlite(installed(packages), "20.20.0")).toThrow(new RegExp(`Node 20.20.0.*${cause}.*npm`));
});
