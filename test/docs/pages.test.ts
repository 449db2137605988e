import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix, sep } from "node:path";
import { expect, test } from "vitest";
import { stepsOf } from "../../scripts/try-package/pages.js";
import { packagePath } from "../../src/files/package-path.js";
import { Layouts } from "../../src/wire/layout/layouts.js";

const read = (page) => readFileSync(packagePath(page), "utf8");
const prose = (page) => read(page).replace(/^ *```.*?^ *```/gms, "");

const pages = [
  ...readdirSync(packagePath("")),
  ...readdirSync(packagePath("docs"), { recursive: true }).map((name) => `docs/${name.replaceAll(sep, "/")}`),
].filter((name) => name.endsWith(".md"));

function linksOf(page) {
  const text = prose(page).replace(/`[^`\n]*`/g, "");
  const targets = [...text.matchAll(/\]\(([^)\s]+)\)|src="([^"]+)"/g)].map(([, link, image]) => link ?? image);
  return targets
    .filter((target) => !/^[a-z]+:/.test(target))
    .map((target) => {
      const [path, anchor] = decodeURI(target).split("#");
      return { page, target, anchor, file: path ? posix.join(posix.dirname(page), path) : page };
    });
}

/** As GitHub makes them. */
function anchorsOf(page) {
  return [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

test("every relative link leads to a file, and to a heading if it names one", () => {
  const links = pages.flatMap(linksOf);
  expect(links).toContainEqual(expect.objectContaining({ file: "docs/states.md", anchor: "stages" }));
  const broken = links.filter(
    ({ file, anchor }) => !existsSync(packagePath(file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ page, target }) => `${page}: ${target}`)).toEqual([]);
});

test.each([
  ["README.md", "docs"],
  ["README.ja.md", "docs/ja"],
])("%s links to every page in %s", (readme, folder) => {
  const linked = linksOf(readme).map(({ file }) => file);
  expect(pages.filter((page) => posix.dirname(page) === folder && !linked.includes(page))).toEqual([]);
});

test("the READMEs count procedures and tables as the layouts do", () => {
  const layouts = new Layouts();
  const procedures = layouts.allProcedures();
  const outputs = layouts.names("outputs").map((code) => layouts.output(code));
  const [specified, described, supporting] = ["specified", "described", "supporting"].map(
    (kind) => procedures.filter(({ fidelity }) => fidelity === kind).length,
  );
  const ownInputs = procedures.filter(({ source }) => source === "project").length;
  const ownOutputs = outputs.filter(({ itemSource }) => itemSource === "project").length;
  const all = procedures.length;

  const numbersOn = (page, start) =>
    read(page)
      .split("\n")
      .find((line) => start.test(line))
      .match(/\d+/g)
      .map(Number);
  expect(numbersOn("README.md", /Of its \d+ procedures/)).toEqual([all, specified, described, supporting]);
  expect(numbersOn("README.ja.md", /業務のうち/)).toEqual([all, specified, described, supporting]);
  expect(numbersOn("README.md", /input tables/)).toEqual([ownInputs, all, ownOutputs, outputs.length]);
  expect(numbersOn("README.ja.md", /入力の項目表は/)).toEqual([all, ownInputs, outputs.length, ownOutputs]);
});

test("the Japanese pages give the commands that `npm run test:package` tries in the English ones", () => {
  const installing = stepsOf("docs/install.md").slice(0, 3);
  const readme = stepsOf("README.md");
  expect(stepsOf("README.ja.md")).toEqual([...readme.slice(0, 3), ...installing, ...readme.slice(3)]);
  expect(stepsOf("docs/ja/connect.md")).toEqual(stepsOf("docs/connect.md"));
});
