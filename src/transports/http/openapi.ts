import { STATUS_CODES } from "node:http";
import * as z from "zod";
import { JSON_TYPE } from "./forms.js";
import { type Form, OPERATIONS, type Operation } from "./operations.js";
import { problemShape, shapes } from "./shapes.js";

/** Of the routes, not of the package. */
const VERSION = "1";

/** By a path's first part. An empty requirement makes the others optional. */
const SECURITY: Readonly<Record<string, readonly object[]>> = {
  messages: [{}, { user: [] }],
  outputs: [{ user: [] }],
  control: [{}, { token: [] }],
};

const referenceTo = (id: string): string => `#/components/schemas/${id}`;

/** The OpenAPI description, which is served, and which `npm run generate` writes to the docs. */
export function describeApi(): object {
  const paths: Record<string, object> = {};
  for (const [route, operation] of Object.entries(OPERATIONS)) {
    const [method = "", path = ""] = route.split(" ");
    paths[path] = { ...paths[path], [method.toLowerCase()]: describeOperation(path, operation) };
  }
  const { schemas } = z.toJSONSchema(shapes, { io: "input", uri: referenceTo });
  return {
    openapi: "3.1.0",
    info: {
      title: "naccs-sim",
      version: VERSION,
      description: "The simulator's own HTTP interface. It is not that of the real NACCS centre.",
    },
    paths,
    components: {
      schemas: Object.fromEntries(Object.entries(schemas).map(([id, schema]) => [id, embedded(schema)])),
      securitySchemes: {
        user: { type: "http", scheme: "basic", description: "A user code and its password" },
        token: { type: "http", scheme: "bearer", description: "The server's NACCS_TOKEN, if it has one" },
      },
    },
  };
}

function describeOperation(path: string, { id, summary, query, takes, gives, refusals }: Operation): object {
  const [status, ...forms] = gives;
  const problems = Object.entries({ ...refusals, default: "The request is refused, or the server cannot answer it" });
  return {
    operationId: id,
    summary,
    security: SECURITY[path.split("/")[1] ?? ""] ?? [],
    parameters: [
      ...(path.includes("{id}") ? [{ name: "id", in: "path", required: true, schema: { type: "integer" } }] : []),
      ...Object.entries(query?.shape ?? {}).map(([name, shape]) => ({
        name,
        in: "query",
        schema: schemaOf(shape, "output"),
      })),
    ],
    requestBody: takes && { required: true, content: contentOf(takes) },
    responses: {
      [status]: { description: STATUS_CODES[status], content: forms.length > 0 ? contentOf(forms) : undefined },
      ...Object.fromEntries(
        problems.map(([code, description]) => [code, { description, content: contentOf([problemShape]) }]),
      ),
    },
  };
}

function contentOf(forms: readonly Form[]): object {
  const bytes = { type: "string", format: "binary" };
  return Object.fromEntries(
    forms.map((form) =>
      typeof form === "string" ? [form, { schema: bytes }] : [JSON_TYPE, { schema: schemaOf(form) }],
    ),
  );
}

/** A named shape is referred to, so that a generated client has one type for it. */
function schemaOf(shape: z.core.$ZodType, io: "input" | "output" = "input"): object {
  const id = shapes.get(shape)?.id;
  if (id) return { $ref: referenceTo(id) };
  if (shape instanceof z.ZodArray) return { type: "array", items: schemaOf(shape.element) };
  if (shape instanceof z.ZodUnion) return { oneOf: shape.options.map((option) => schemaOf(option)) };
  return embedded(z.toJSONSchema(shape, { io }));
}

function embedded({ $schema: _dialect, $id: _id, ...schema }: z.core.JSONSchema.BaseSchema): object {
  return schema;
}
