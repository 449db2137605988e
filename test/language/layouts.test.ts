import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packagePath } from "../../src/files/package-path.js";

const SENTENCES = ["text", "note", "summary", "to", "when"];
const LISTS_OF_SENTENCES = ["choices", "values"];

/** The places in a layout whose words for people are in one language only. */
function untranslated(value, path = []) {
  const [parent, key] = ["", "", ...path].slice(-2);
  if (typeof value === "string") {
    return SENTENCES.includes(key) || LISTS_OF_SENTENCES.includes(parent) ? [path.join(".")] : [];
  }
  if (!value?.en) return Object.entries(value ?? {}).flatMap(([name, inner]) => untranslated(inner, [...path, name]));
  const isEnglish = /[a-z]{2,} [a-z]{2,}/.test(value.ja) && !/[ぁ-ヿ一-龯]/.test(value.ja);
  return isEnglish ? [path.join(".")] : [];
}

test("a plain string is found, and so is English that poses as Japanese", () => {
  const layout = {
    summary: "A",
    choices: [
      { en: "It is so", ja: "It is so" },
      { en: "So", ja: "そうです" },
    ],
  };
  expect(untranslated(layout)).toEqual(["summary", "choices.0"]);
});

test.each(["procedures", "outputs", "common", "codes"])("every sentence in layouts/%s has both languages", (folder) => {
  const places = readdirSync(packagePath(`layouts/${folder}`)).flatMap((name) => {
    const layout = parse(readFileSync(packagePath(`layouts/${folder}/${name}`), "utf8"), { schema: "failsafe" });
    return untranslated(layout).map((place) => `${name}: ${place}`);
  });
  expect(places).toEqual([]);
});
