import type { Layouts } from "../../src/wire/layout/layouts.js";
import type { Item, LayoutNode, ProcedureLayout, Rule } from "../../src/wire/layout/model.js";

const pascalCase = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const literal = (members: readonly string[]): string => (members.length ? `{ ${members.join("; ")} }` : "object");

/** The source of `src/generated/layouts.ts`. */
export function generateTypes(layouts: Layouts): string {
  /** An input's own items are narrowed to their allowed values, which the layout has checked by then. */
  function shapeOf(nodes: readonly LayoutNode[], narrow = false): string {
    return literal(
      nodes.map((node) => `${node.key}: ${narrow && node.kind === "item" ? valuesOf(node) : typeOf(node)}`),
    );
  }

  function typeOf(node: LayoutNode): string {
    if (node.kind === "item") return "string";
    if (node.kind === "repeat") return `${typeOf(node.of)}[]`;
    const shape = shapeOf(node.nodes);
    return node.block && shape === shapeOf(layouts.block(node.block)) ? pascalCase(node.block) : shape;
  }

  function procedureMembers({ code, nodes, notice, rules, outputs }: ProcedureLayout): string[] {
    const names = (test: (rule: Rule) => boolean): string =>
      literal([...rules.values()].filter(test).map(({ name }) => `${name}: true`));
    return [
      `  ${code}: {`,
      `    input: ${shapeOf(nodes, true)};`,
      `    notice: ${shapeOf(notice?.nodes ?? [])};`,
      `    rules: ${names((rule) => !rule.code.startsWith("W"))};`,
      `    warnings: ${names((rule) => rule.code.startsWith("W"))};`,
      `    outputs: ${literal([...outputs].map(([name, { layout }]) => `${name}: Outputs["${layout.code}"]`))};`,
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
    .flatMap(({ code, notice }) => (notice ? [[notice.outputCode, `Procedures["${code}"]["notice"]`]] : []));
  const outputs = layouts
    .names("outputs")
    .map((code) => [layouts.output(code)?.outputCode ?? code, `Outputs["${code}"]`]);
  return [[layouts.systemNotice.outputCode, "SystemNotice"], ...notices, ...outputs];
}

function valuesOf({ values, required, when }: Item): string {
  if (!values) return "string";
  const allowed = [...Object.keys(values), ...(required && when.length === 0 ? [] : [""])];
  return allowed.map((value) => JSON.stringify(value)).join(" | ");
}
