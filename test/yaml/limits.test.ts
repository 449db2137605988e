import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, tcc } from "../replay/folder.js";
import { naccs } from "../support/cli.js";
import { startHttp } from "../transports/http/http-client.js";
import { BOMBS } from "./unbounded-yaml.js";

test.each([
  ["encode bad.yaml", "bad.yaml", "a cycle"],
  ["validate bad.json", "bad.json", "brackets"],
  ["replay 1.yaml", "1.yaml", "aliases"],
  ["replay scenario.yaml", "scenario.yaml", "merges"],
  ["validate 0.txt --registry bad.yaml", "bad.yaml", "a cyclic merge"],
  ["validate 0.txt --layouts own", "own/bad.yaml", "dashes"],
])("naccs %s refuses YAML without bound in one line", (command, name, bomb) => {
  const [text, problem] = BOMBS[bomb];
  const { status, stdout, stderr } = naccs(command.split(" "), {
    cwd: folderWith({ "0.txt": tcc("A"), [name]: text }),
  });
  expect(status).toBe(1);
  expect(stderr || stdout).toMatch(/^\S+:\d+: .*\n$/);
  expect(stderr || stdout).toMatch(problem);
});

test.each([
  [7_000_001, "7 MB"],
  [100_000_001, "100 MB"],
])("a file of %i bytes is refused for its size", (size, limit) => {
  const file = join(folderWith({ "big.yaml": "" }), "big.yaml");
  truncateSync(file, size);
  expect(naccs(["encode", file])).toMatchObject({ status: 1, stderr: expect.stringContaining(`larger than ${limit}`) });
});

test.each(["POST /messages", "PUT /control/clock"])("%s refuses a body without bound", async (route) => {
  const http = await startHttp();
  for (const [text, problem] of Object.values(BOMBS)) {
    const { status, json } = await http.call(route, text, { "Content-Type": "application/json" });
    expect([status, json.error]).toEqual([400, expect.stringMatching(problem)]);
  }
});
