import { expect, test } from "vitest";
import { Composer } from "yaml";
import { z } from "zod";
import { InputError } from "../../src/errors/input-error.js";
import { parseYaml } from "../../src/yaml/yaml-file.js";
import { BOMBS } from "./unbounded-yaml.js";

const read = (text, schema = z.unknown()) => parseYaml(text, "f", schema).data;

function refusalOf(text, schema = undefined) {
  try {
    return expect.fail(`It was read as ${typeof read(text, schema)}.`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

test.each([
  ["[001, 0900, 1.50, 0x10, no, 2026-04-01, !!int 007]", ["001", "0900", "1.50", "0x10", "no", "2026-04-01", "007"]],
  ['{"a":12345678901234567890.10,"b":null,"c":"null"}', { a: "12345678901234567890.10", b: "", c: "null" }],
  ["%YAML 1.1\n---\na: 010\n---\n", { a: "010" }],
  ["a: ********\nb: 'CASE #1' #2\nc: D # 3\n#4", { a: "********", b: "CASE #1", c: "D" }],
  [
    "- &a {x: 1, y: 1}\n- &b {y: 2, z: 2}\n- {x: 3, <<: [*a, *b]}",
    [expect.anything(), expect.anything(), { x: "3", y: "1", z: "2" }],
  ],
  [`- &a x\n${"- *a\n".repeat(999)}`, Array(1000).fill("x")],
  [`${"[".repeat(50)}x${"]".repeat(50)}`, JSON.parse(`${"[".repeat(50)}"x"${"]".repeat(50)}`)],
  ["# nothing", {}],
])("values are read as they are written: %#", (text, data) => {
  expect(read(text)).toEqual(data);
});

test("a key with nothing below it is an empty section", () => {
  const schema = z.object({
    a: z.array(z.string()),
    b: z.object({ c: z.record(z.string(), z.string()) }),
    d: z.string(),
  });
  expect(read("a:\n# - x\nb:\n  c: null\nd:", schema)).toEqual({ a: [], b: { c: {} }, d: "" });
});

test.each([
  ["b: CASE #12", /# starts a comment/],
  ["b: !SECRET", /starts with ! or &/],
  ["b: &SECRET", /starts with ! or &/],
  ["b: *SECRET", /no anchor above/],
  ["b: { c: D,SECRET }", /text with a comma in quotes/],
  ["b: { [c]: d }", /a key must be text/],
  ["a: 2", /"a" is given twice/],
  ["<<: text", /merges mappings only/],
  ["---\nb: 2", /a second document/],
  ["b: [[c, , d]]", /^f:2: not valid YAML or JSON: Unexpected , in flow sequence\.$/],
  ["]", /not valid YAML/],
  ["// note", /Start a comment with #/],
])("what would be misread is refused with its line: %s", (line, problem) => {
  const message = refusalOf(`a: 1\n${line}`);
  expect(message).toMatch(/^f:2: /);
  expect(message).toMatch(problem);
  expect(message).not.toContain("SECRET");
});

test.each(
  Object.entries({
    ...BOMBS,
    "blank lines": ["\n".repeat(4_000_000), /more than 1000000 tokens/],
    "endless errors": [`"${"\\q".repeat(2_000_000)}"`, /Invalid escape/],
    "many keys": [`{${Array.from({ length: 50_000 }, (_, index) => `k${index}: v,`).join("")}k0: v}`, /given twice/],
  }),
)("%s: refused in one line", (_, [text, problem]) => {
  const message = refusalOf(text);
  expect(message).toMatch(problem);
  expect(message).toMatch(/^f:\d+: .{1,200}$/);
});

test("the composer still reports through the member that stops it at the first error", () => {
  expect(new Composer()).toHaveProperty("onError", expect.any(Function));
});

test("defects are told briefly, however many and long they are", () => {
  const digits = z.object({ a: z.array(z.string().regex(/^\d$/, "Expected a digit")) });
  expect(refusalOf(`a: [${"x,".repeat(30)}]`, digits)).toMatch(/^(.*\n){19}.* 10 more defects follow\.$/);
  expect(refusalOf(`a: [${"x".repeat(9000)}]`, digits)).toMatch(/^.{1,500}Expected a digit\.$/);
  expect(refusalOf('"a\\nb": c', z.strictObject({}))).toMatch(/^f:1: a\\u000ab: no such setting/);
  const flood = `- &a [${"x,".repeat(1000)}]\n${"- *a\n".repeat(200)}`;
  expect(refusalOf(`a:\n${flood}`, z.object({ a: z.array(digits.shape.a) }))).toMatch(/too many defects|more defects/);
});
