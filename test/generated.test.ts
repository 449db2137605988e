import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { posix, sep } from "node:path";
import { expect, test } from "vitest";
import { GENERATED_FOLDERS, generatedFiles } from "../scripts/generate/files.js";
import { packagePath } from "../src/files/package-path.js";
import { Layouts } from "../src/wire/layout/layouts.js";

const files = generatedFiles(new Layouts());
const REMEDY = "run `npm run generate`";

test("no generated file is missing or left over", () => {
  const present = GENERATED_FOLDERS.flatMap((folder) =>
    readdirSync(packagePath(folder), { recursive: true }).map((name) => `${folder}/${name.replaceAll(sep, "/")}`),
  ).filter((path) => statSync(packagePath(path)).isFile());
  if (existsSync(packagePath("docs/openapi.json"))) present.push("docs/openapi.json");
  expect(present.sort(), REMEDY).toEqual([...files.keys()].sort());
});

test("no generated file is stale", () => {
  const differs = ([path, text]) => existsSync(packagePath(path)) && readFileSync(packagePath(path), "utf8") !== text;
  expect(
    [...files].filter(differs).map(([path]) => path),
    REMEDY,
  ).toEqual([]);
});

test("every link in the reference leads to one of its pages", () => {
  const targets = [...files].flatMap(([path, text]) =>
    [...text.matchAll(/\]\(([^)#]+\.md)/g)].map(([, target]) => posix.join(posix.dirname(path), target)),
  );
  expect(targets).toContain("docs/reference/procedures/VBX.md");
  expect(targets.filter((target) => !files.has(target))).toEqual([]);
});

test("the reference tells NACCS's codes and item IDs from ours", () => {
  expect(files.get("docs/reference/result-codes.md")).toContain("| **A0008** | **published** |");
  expect(files.get("docs/reference/procedures/VBX.md")).toContain("| E9001 | **SEN** | project | project |");
  expect(files.get("docs/reference/procedures/VBX.md")).toContain("| VNAT | `vesselNationality` |");
});

test("the reference exists in Japanese, and no page shows a text as an object", () => {
  expect(files.get("docs/ja/reference/result-codes.md")).toContain("| 必須項目が空欄です。入力してください。 |");
  expect([...files].filter(([, text]) => text.includes("[object Object]")).map(([path]) => path)).toEqual([]);
});
