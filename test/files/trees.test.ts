import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { copyTree, removeTree } from "../../src/files/trees.js";
import { scratchFolder } from "../support/cli.js";

test("a tree is copied whole, and removed without following a link", () => {
  const [source, target] = [scratchFolder(), join(scratchFolder(), "山田", "複製")];
  mkdirSync(join(source, "表"));
  writeFileSync(join(source, "表", "積荷.txt"), "A");
  copyTree(source, target);
  expect(readFileSync(join(target, "表", "積荷.txt"), "utf8")).toBe("A");
  symlinkSync(source, join(target, "link"), "junction");
  removeTree(target);
  expect([existsSync(target), readdirSync(join(source, "表"))]).toEqual([false, ["積荷.txt"]]);
});

test("nothing uses Node's own copy or removal, which garble Japanese paths on Windows", () => {
  const sources = ["src", "scripts", "bench"].flatMap((folder) =>
    readdirSync(packagePath(folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const uses = (file) => /\b(cp|rm)Sync\(/.test(readFileSync(packagePath(file), "utf8"));
  expect(sources.filter((file) => file.endsWith(".ts") && uses(file))).toEqual([]);
});
