import { expect, test } from "vitest";
import { parseAst } from "vitest/node";
import { filesIn, JAPANESE } from "./sources.js";

/** Protocol replies, the OpenAPI document, comments in generated files and the switch to English stay English. */
const ENGLISH_BY_DESIGN = [
  /^src\/transports\/http\/(operations|openapi|shapes)\.ts/,
  /^src\/transports\/mail\/(pop3|pop3-session|smtp-in|smtp-server)\.ts/,
  /^src\/(generated|store\/.*migrations)\//,
  /frame\.ts: English$/,
  /: # Wire messages are bytes/,
  /write-sample\.ts: A valid/,
];

const wordsOf = (node) =>
  node.type === "TemplateLiteral"
    ? node.quasis.map(({ value }) => value.cooked).join("…")
    : node.type === "Literal" && typeof node.value === "string"
      ? node.value
      : "";

const isSentence = (words) => /\b[A-Za-z]+ [a-z]{2,} [a-z]{2,}\b/.test(words.replace(/<[^>]*>|`[^`]*`|--.*/g, "|"));
const isEnglish = (words) => !JAPANESE.test(words) && /[A-Za-z]{2,} [a-z]{2,}|^[A-Z][a-z]{2,}$/.test(words);

/** Whether a template holds the English of a text without its Japanese. */
function takesEnglish({ expressions = [] }) {
  const texts = (language) =>
    expressions.filter((part) => part.property?.name === language).map(({ object }) => object.name);
  return texts("en").some((name) => !texts("ja").includes(name));
}

/** A plain `Error` reports a bug, and `describe` feeds the OpenAPI document. */
const isForDevelopers = ({ callee }) =>
  /^(Range|Type)?Error$/.test(callee?.name) || callee?.property?.name === "describe";

/** The English in a piece of code that a reader of Japanese would be shown. */
function untranslated(node) {
  if (!node || typeof node !== "object" || isForDevelopers(node)) return [];
  const key = node.type === "Property" && node.key.name;
  if (key === "en") return [];
  if (key === "ja" && takesEnglish(node.value)) return [wordsOf(node.value)];
  if (key === "ja" && isEnglish(wordsOf(node.value))) return [wordsOf(node.value)];
  return isSentence(wordsOf(node)) ? [wordsOf(node)] : Object.values(node).flatMap(untranslated);
}

const untranslatedIn = (code) => untranslated(parseAst(code, { lang: "ts" }));

test.each([
  ['throw new InputError(about(file, "it is too large"))', ["it is too large"]],
  [`log.note(\`the file \${name} has gone away\`)`, ["the file … has gone away"]],
  ['const text = { en: "No file", ja: "No file" }', ["No file"]],
  [`const text = { ja: \`分野: \${area.en}\` }`, ["分野: …"]],
  ['const text = { en: "Cargo", ja: "Cargo" }', ["Cargo"]],
  ['const text = { en: "There is no file.", ja: "ファイルがありません。" }', []],
  ['throw new Error("this is a bug of ours")', []],
])("%s leaves %j in English", (code, found) => {
  expect(untranslatedIn(code)).toEqual(found);
});

test("every sentence in the code has both languages", () => {
  const found = [...filesIn("src", /\.ts$/), ...filesIn("scripts/generate", /(paper|reference|pages).*\.ts$/)]
    .filter(({ path }) => !ENGLISH_BY_DESIGN.some((place) => place.test(path)))
    .flatMap(({ path, text }) => untranslatedIn(text).map((words) => `${path}: ${words}`));
  expect(found.filter((line) => !ENGLISH_BY_DESIGN.some((place) => place.test(line)))).toEqual([]);
});
