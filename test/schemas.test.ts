import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packagePath } from "../src/files/package-path.js";

const ajv = new Ajv({ strict: false, code: { optimize: false } });
const validators = new Map();

/** Reads YAML as an editor does, with numbers and flags. */
function problems(schema, text) {
  if (!validators.has(schema)) {
    validators.set(schema, ajv.compile(JSON.parse(readFileSync(packagePath(`schemas/${schema}.json`), "utf8"))));
  }
  const validate = validators.get(schema);
  return validate(parse(text, { logLevel: "error" })) ? "" : ajv.errorsText(validate.errors);
}

test.each([
  ["registry", "fixtures", /^registry\.yaml$/],
  ["scenario", "fixtures", /scenario\.yaml$/],
  ["message", "fixtures/scenarios", /[\\/]\d[^\\/]*\.yaml$/],
  ["procedure", "layouts/procedures", /yaml$/],
  ["output", "layouts/outputs", /yaml$/],
  ["common", "layouts/common", /yaml$/],
  ["codes", "layouts/codes", /yaml$/],
])("the %s schema accepts all our own files", (schema, folder, pattern) => {
  const files = readdirSync(packagePath(folder), { recursive: true }).filter((name) => pattern.test(name));
  const found = files.map((name) => [name, problems(schema, readFileSync(join(packagePath(folder), name), "utf8"))]);
  expect(files).not.toEqual([]);
  expect(found.filter(([, text]) => text)).toEqual([]);
});

test.each([
  ["registry", "users: { 1ACAR: { role: captain, password: P } }", /role must be equal to one of/],
  ["scenario", "steps: { 01-tcc: { clok: +1d } }", /additional properties/],
  ["message", "{ header: { procedure: VBX }, items: { vesel: NEW1 } }", /items must NOT have additional/],
  ["procedure", "{ code: MFR, items: [{ attr: text }] }", /attr must be equal to one of/],
])("the %s schema marks a slip", (schema, text, expected) => {
  expect(problems(schema, text)).toMatch(expected);
});

test("the manual's overlay fits the schema", () => {
  const [, overlay] = /```yaml\n(.*?)```/s.exec(readFileSync(packagePath("docs/own-tables.md"), "utf8"));
  expect(overlay).toContain("code: DMF");
  expect(problems("procedure", overlay)).toBe("");
});
