import { earlierLayouts, nodesOfAllTables } from "../../src/wire/layout/earlier-tables.js";
import type { Layouts } from "../../src/wire/layout/layouts.js";
import type { LayoutNode, OutputLayout, ProcedureLayout, Rule } from "../../src/wire/layout/model.js";
import { underEveryCode } from "../../src/wire/layout/output-codes.js";

const pascalCase = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const literal = (members: readonly string[]): string => (members.length ? `{ ${members.join("; ")} }` : "object");

/** The source of `src/generated/layouts.ts`. */
export function generateTypes(layouts: Layouts): string {
  function shapeOf(nodes: readonly LayoutNode[]): string {
    return literal(nodes.map((node) => `${node.key}: ${typeOf(node)}`));
  }

  /** An input's own items are narrowed to the values that its tables allow, which have been checked by then. */
  function inputOf(layout: ProcedureLayout): string {
    const tables = [layout, ...earlierLayouts(layout)];
    const narrowed = (key: string): string => {
      const allowed = new Set(tables.flatMap(({ nodes }) => valuesOf(nodes.find((node) => node.key === key))));
      return allowed.has("string") ? "string" : [...allowed].join(" | ");
    };
    return literal(
      nodesOfAllTables(layout).map(
        (node) => `${node.key}: ${node.kind === "item" ? narrowed(node.key) : typeOf(node)}`,
      ),
    );
  }

  function typeOf(node: LayoutNode): string {
    if (node.kind === "item") return "string";
    if (node.kind === "repeat") return `${typeOf(node.of)}[]`;
    const shape = shapeOf(node.nodes);
    return node.block && shape === shapeOf(layouts.block(node.block)) ? pascalCase(node.block) : shape;
  }

  function procedureMembers(procedure: ProcedureLayout): string[] {
    const { code, notice, rules, outputs, earlier = [] } = procedure;
    const chosen = [...outputs].filter(([, { layout }]) => hasOtherCodes(layout));
    const names = (test: (rule: Rule) => boolean): string =>
      literal([...rules.values()].filter(test).map(({ name }) => `${name}: true`));
    return [
      `  "${code}": {`,
      `    input: ${inputOf(procedure)};`,
      `    earlier: ${earlier.map(({ nodes }) => shapeOf(nodes)).join(" | ") || "never"};`,
      `    notice: ${shapeOf(notice?.nodes ?? [])};`,
      `    rules: ${names((rule) => !rule.code.startsWith("W"))};`,
      `    warnings: ${names((rule) => rule.code.startsWith("W"))};`,
      `    outputs: ${literal([...outputs].map(([name, { layout }]) => `${name}: Outputs["${layout.code}"]`))};`,
      `    outputCodes: ${literal(chosen.map(([name, { layout }]) => `${name}: OutputCodes["${layout.code}"]`))};`,
      "  };",
    ];
  }

  const blocks = layouts.blockNames();
  return [
    "// Generated from layouts/ by `npm run generate`. Do not edit.",
    "",
    ...blocks.flatMap((name) => [`export type ${pascalCase(name)} = ${shapeOf(layouts.block(name))};`, ""]),
    "export interface Blocks {",
    ...blocks.map((name) => `  ${name}: ${pascalCase(name)};`),
    "}",
    "",
    "export interface Outputs {",
    ...layouts.names("outputs").map((code) => `  ${code}: ${shapeOf(layouts.output(code)?.nodes ?? [])};`),
    "}",
    "",
    `export type OutputCodes = ${literal(allOutputs(layouts).filter(hasOtherCodes).map(codesOf))};`,
    "",
    "export interface Procedures {",
    ...layouts.allProcedures().flatMap(procedureMembers),
    "}",
    "",
    "export interface OutputsByCode {",
    ...outputsByCode(layouts).map(([code, type]) => `  "${code}": ${type};`),
    "}",
    "",
  ].join("\n");
}

/** Each code that an output's header can hold, with the type of its items. */
function outputsByCode(layouts: Layouts): string[][] {
  const notices = layouts
    .allProcedures()
    .flatMap(({ code, notice }) =>
      (notice ? underEveryCode(notice) : []).map(({ outputCode }) => [outputCode, `Procedures["${code}"]["notice"]`]),
    );
  const outputs = allOutputs(layouts)
    .flatMap(underEveryCode)
    .map(({ code, outputCode }) => [outputCode, `Outputs["${code}"]`]);
  return [[layouts.systemNotice.outputCode, "SystemNotice"], ...notices, ...outputs];
}

const allOutputs = (layouts: Layouts): OutputLayout[] =>
  layouts.names("outputs").flatMap((code) => layouts.outputNamed(code) ?? []);

const hasOtherCodes = (layout: OutputLayout): boolean => underEveryCode(layout).length > 1;

const codesOf = (layout: OutputLayout): string =>
  `${layout.code}: ${underEveryCode(layout)
    .map(({ outputCode }) => `"${outputCode}"`)
    .join(" | ")}`;

/** An item that a table lacks is blank. */
function valuesOf(node: LayoutNode | undefined): string[] {
  if (!node) return ['""'];
  if (node.kind !== "item" || !node.values) return ["string"];
  const allowed = [...Object.keys(node.values), ...(node.required && node.when.length === 0 ? [] : [""])];
  return allowed.map((value) => JSON.stringify(value));
}
