import * as z from "zod";
import { registryFile } from "../../src/registry/schema.js";
import { settingsFile } from "../../src/replay/settings.js";
import type { Layouts } from "../../src/wire/layout/layouts.js";
import type { LayoutNode } from "../../src/wire/layout/model.js";
import { codeTableFile, commonFile, outputFile, procedureFile } from "../../src/wire/layout/schema.js";
import { codeTableOverlay, commonOverlay, outputOverlay, procedureOverlay } from "../../src/wire/overlay/schema.js";

type Schema = Record<string, unknown>;

const DRAFT = "http://json-schema.org/draft-07/schema#";

/** We read every scalar as text, but an editor takes `001` for a number and `true` for a flag. */
const SCALAR = ["string", "number", "boolean", "null"];

/** JSON Schemas for editors, by file name. */
export function generateSchemas(layouts: Layouts): [string, string][] {
  const schemas = {
    registry: fromZod("A registry", registryFile),
    scenario: fromZod("A scenario's settings", settingsFile),
    procedure: fromZod("The layout of a procedure", z.union([procedureOverlay, procedureFile])),
    output: fromZod("The layout of an output", z.union([outputOverlay, outputFile])),
    common: fromZod("What several layouts share", z.union([commonOverlay, commonFile])),
    codes: fromZod("A code table", z.union([codeTableOverlay, codeTableFile])),
    message: messageSchema(layouts),
  };
  return Object.entries(schemas).map(([name, schema]) => [`${name}.json`, `${JSON.stringify(schema)}\n`]);
}

function fromZod(title: string, schema: z.ZodType): Schema {
  const converted = z.toJSONSchema(schema, {
    target: "draft-7",
    io: "input",
    override: ({ zodSchema, jsonSchema }) => {
      const definition = zodSchema._zod.def;
      const isFlag = definition.type === "pipe" && definition.out._zod.def.type === "boolean";
      if (isFlag) Object.assign(jsonSchema, { examples: [true, false] });
      if (jsonSchema.type === "string" && !jsonSchema.enum) Object.assign(jsonSchema, { type: SCALAR });
      const numbers = jsonSchema.enum?.filter((value) => /^\d+$/.test(`${value}`)).map(Number) ?? [];
      if (numbers.length > 0)
        Object.assign(jsonSchema, { type: SCALAR, enum: [...new Set([...(jsonSchema.enum ?? []), ...numbers])] });
    },
  });
  return { title, ...converted };
}

/** Once the header names a procedure, the editor offers its items. */
function messageSchema(layouts: Layouts): Schema {
  const procedures = layouts.allProcedures();
  const header = groupSchema(layouts.record("inputHeader"), {
    procedure: { enum: procedures.map(({ code }) => code) },
  });
  const message = {
    type: "object",
    required: ["header"],
    additionalProperties: false,
    properties: { header, items: { type: "object" }, lineCount: { type: "integer" }, table: { type: "string" } },
    allOf: procedures.map(({ code, nodes, earlier = [] }) => ({
      if: { properties: { header: { required: ["procedure"], properties: { procedure: { const: code } } } } },
      // biome-ignore lint/suspicious/noThenProperty: the keyword is JSON Schema's
      then: {
        properties: {
          items:
            earlier.length > 0
              ? { anyOf: [{ nodes }, ...earlier].map((table) => groupSchema(table.nodes)) }
              : groupSchema(nodes),
        },
      },
    })),
  };
  const one = { $ref: "#/definitions/message" };
  const title = "Input messages";
  return { $schema: DRAFT, title, anyOf: [one, { type: "array", items: one }], definitions: { message } };
}

function groupSchema(nodes: readonly LayoutNode[], replaced: Schema = {}): Schema {
  const properties = Object.fromEntries(nodes.map((node) => [node.key, nodeSchema(node)]));
  return { additionalProperties: false, properties: { ...properties, ...replaced } };
}

/** Values are offered, not demanded: a scenario may send a wrong one on purpose. */
function nodeSchema(node: LayoutNode): Schema {
  if (node.kind === "group") return groupSchema(node.nodes);
  if (node.kind === "repeat") return { type: "array", maxItems: node.count, items: nodeSchema(node.of) };
  return {
    description: `${node.name} (${node.attr} ${node.width})`,
    examples: node.values && Object.keys(node.values),
  };
}
