import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { naccs, scratchFolder } from "../support/cli.js";
import { amr } from "../support/messages/advance-filing.js";
import { container } from "../support/messages/cargo.js";
import { message } from "../support/test-centre.js";

function diff(a, b, ...options) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "a"), a);
  writeFileSync(join(cwd, "b"), b);
  return naccs(["diff", "a", "b", ...options], { cwd });
}

const tcc = (text1, header = {}) => message("1ACAR", "TCC", { text1 }, header);

test("each differing item is named with its occurrence and both values", () => {
  const filing = (second) => message("1ACAR", "AMR", amr({ containers: [container(1), container(second)] }));
  const { status, stdout } = diff(filing(2), filing(3));
  expect(status).toBe(1);
  expect(stdout.split("\n").slice(0, 5)).toEqual([
    "--- a",
    "+++ b",
    "containers.containerNumber (コンテナ番号), occurrence 2",
    `  - "${container(2).containerNumber}"`,
    `  + "${container(3).containerNumber}"`,
  ]);
});

test("a document is the same as its wire bytes, but for what is ignored", () => {
  const document = "header: { procedure: TCC, user: 1ACAR, inputId: OTHER }\nitems: { text1: HELLO }";
  const same = diff(document, tcc("HELLO"), "--ignore", "header.inputId");
  expect(same).toMatchObject({ status: 0, stdout: "The items are the same.\n" });
  const misspelt = diff(document, tcc("HELLO"), "--ignore", "header.input");
  expect(misspelt).toMatchObject({ status: 2, stderr: expect.stringContaining("no such item") });
});

test("a message that only one file has is a difference, and so is a password, which stays masked", () => {
  const { stdout } = diff(tcc("A"), Buffer.concat([tcc("A", { password: "" }), tcc("B")]), "--json");
  expect(JSON.parse(stdout)).toMatchObject([
    { message: 1, key: "header.password", a: "********", b: "********" },
    { message: 2, key: "message", a: null, b: "TCC" },
  ]);
});
