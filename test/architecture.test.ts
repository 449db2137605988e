import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../src/files/package-path.js";
import { Layouts } from "../src/wire/layout/layouts.js";

/** A folder may import from its own, and from those of later rows. */
const LAYERS = [
  ["cli", "index.ts"],
  ["console"],
  ["library", "importer", "transports"],
  ["replay"],
  ["inspection"],
  ["centre"],
  ["procedures"],
  ["store", "registry"],
  ["wire"],
  ["yaml"],
  ["files"],
  ["encoding", "errors"],
  ["language", "time", "runtime", "generated"],
];

const files = readdirSync(packagePath("src"), { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => name.endsWith(".ts"))
  .map((name) => {
    const text = readFileSync(packagePath(`src/${name}`), "utf8");
    const targets = [...text.matchAll(/(?:from |import\()"(\.[^"]+)\.js"/g)].map(([, target]) => `${target}.ts`);
    return { name, text, imports: targets.map((target) => posix.join(posix.dirname(name), target)) };
  });
const imports = files.flatMap(({ name, imports: targets }) => targets.map((target) => ({ name, target })));

const folderOf = (name) => name.split("/")[0];
const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(folderOf(name)));

test("imports point down only", () => {
  expect(files.filter(({ name }) => layerOf(name) < 0).map(({ name }) => name)).toEqual([]);
  const crossing = imports.filter(({ name, target }) => folderOf(name) !== folderOf(target));
  expect(crossing.length).toBeGreaterThan(0);
  expect(crossing.filter(({ name, target }) => layerOf(target) <= layerOf(name))).toEqual([]);
});

test("only an area's list imports a procedure", () => {
  const procedures = files.filter(({ text }) => text.includes("= defineProcedure(")).map(({ name }) => name);
  const importers = imports.filter(({ target }) => procedures.includes(target));
  expect(importers).toHaveLength(procedures.length);
  expect(importers.filter(({ name }) => !name.endsWith("/index.ts"))).toEqual([]);
});

test("what the areas share imports from none of them", () => {
  const shared = imports.filter(({ name }) => name.startsWith("procedures/common/"));
  expect(shared.length).toBeGreaterThan(0);
  expect(shared.filter(({ target }) => /^procedures\/(?!common\/).+\//.test(target))).toEqual([]);
});

const AREAS = readdirSync(packagePath("src/procedures")).filter((name) => !name.includes(".") && name !== "common");
const foldersIn = (folder) => readdirSync(packagePath(folder)).filter((name) => !name.includes("."));

test("an area lists its procedures, each by its code, and nothing else but `common`", () => {
  const listed = AREAS.flatMap((area) =>
    readdirSync(packagePath(`src/procedures/${area}`))
      .filter((name) => name !== "index.ts" && name !== "common")
      .map((name) => `${area}/${name.replace(/\.ts$/, "")}`),
  );
  const declared = new Layouts().allProcedures().map(({ area, code }) => `${area}/${code.toLowerCase()}`);
  expect(listed.sort()).toEqual(declared.sort());
});

test("the parts of a procedure are its own", () => {
  const ownerOf = (name) => name.match(/^procedures\/(?!common\/)[^/]+\/(?!common\/)[^/]+\//)?.[0];
  const parts = imports.filter(({ name, target }) => ownerOf(target) && !name.endsWith("/index.ts"));
  expect(parts.length).toBeGreaterThan(0);
  expect(parts.filter(({ name, target }) => ownerOf(name) !== ownerOf(target))).toEqual([]);
});

test("tables and tests are grouped as the procedures are", () => {
  const strangers = (folder, others) => foldersIn(folder).filter((name) => ![...AREAS, ...others].includes(name));
  expect(strangers("src/store", ["database", "centre", "common"])).toEqual([]);
  expect(strangers("test/procedures", ["common"])).toEqual([]);
  expect(AREAS.filter((area) => !foldersIn("test/procedures").includes(area))).toEqual([]);
});

test("every folder can be taken in at a glance", () => {
  const sizes = new Map();
  for (const { name } of files) sizes.set(posix.dirname(name), (sizes.get(posix.dirname(name)) ?? 0) + 1);
  const isList = (folder) => /\/migrations$/.test(folder);
  expect([...sizes].filter(([folder, size]) => size > 25 && !isList(folder))).toEqual([]);
});

test("SQL stays in the store", () => {
  const holdsSql = ({ text }) => /from "better-sqlite3|\b(SELECT .* FROM|INSERT INTO|DELETE FROM|WHERE)\b/.test(text);
  expect(new Set(files.filter(holdsSql).map(({ name }) => folderOf(name)))).toEqual(new Set(["store"]));
});

test("decode reaches neither the database nor the procedures, so it starts without them", () => {
  const reached = new Set(["cli/commands/decode.ts"]);
  for (const name of reached) {
    const { text } = files.find((file) => file.name === name);
    for (const [, target] of text.matchAll(/^import (?!type )[^;]*"(\.[^"]+)\.js";/gm)) {
      reached.add(posix.join(posix.dirname(name), `${target}.ts`));
    }
  }
  expect(reached).toContain("inspection/frame-view.ts");
  expect([...reached].filter((name) => /^procedures\/|^store\/database/.test(name))).toEqual([]);
});
