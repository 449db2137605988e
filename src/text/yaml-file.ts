import { type Document, isNode, LineCounter, parseDocument, visit } from "yaml";
import type { z } from "zod";
import { InputError, messageOf } from "./input-error.js";
import { decodeText, readUserFile } from "./text-file.js";

type Path = readonly PropertyKey[];

export interface YamlFile<Data> {
  readonly data: Data;
  /** An error that names this file, and the line that `path` leads to. */
  fault(path: Path, problem: string): InputError;
}

export function readYamlFile<Data>(file: string, schema: z.ZodType<Data>): YamlFile<Data> {
  return parseYaml(decodeText(readUserFile(file), file), file, schema);
}

/** Parses YAML or JSON. Every scalar stays text, so that `001` and `0900` keep their zeros. */
export function parseYaml<Data>(text: string, file: string, schema: z.ZodType<Data>): YamlFile<Data> {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { schema: "failsafe", lineCounter, prettyErrors: false, logLevel: "error" });
  const place = (offset: number): string => `${file}:${lineCounter.linePos(offset).line}`;
  const fault = (path: Path, problem: string): InputError =>
    new InputError([place(offsetOf(document, path)), path.join("."), problem].filter(Boolean).join(": "));

  const [syntax] = document.errors;
  if (syntax) {
    const hint = /^[ \t]*[\u00a0\u3000]|:[\u00a0\u3000]/m.test(text)
      ? " Replace no-break and full-width spaces with plain ones."
      : "";
    throw new InputError(`${place(syntax.pos[0])}: not valid YAML or JSON: ${syntax.message}.${hint}`);
  }

  const parsed = schema.safeParse(plainData(document, file), { reportInput: true });
  if (parsed.success) return { data: parsed.data, fault };
  const problems = parsed.error.issues.flatMap(closestIssues).map((issue) => {
    const path = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
    return fault(path, describe(issue)).message;
  });
  throw new InputError(problems.join("\n"));
}

function plainData(document: Document, file: string): unknown {
  visit(document, {
    Scalar(_, scalar) {
      if (scalar.type === "PLAIN" && (scalar.value === "null" || scalar.value === "~")) scalar.value = "";
    },
  });
  try {
    return document.toJS() ?? {};
  } catch (error) {
    throw new InputError(`${file}: ${messageOf(error)}. Write the values out in place of the aliases.`);
  }
}

function offsetOf(document: Document, path: Path): number {
  for (let depth = path.length; depth > 0; depth--) {
    const node = document.getIn(path.slice(0, depth), true);
    if (isNode(node) && node.range) return node.range[0];
  }
  return 0;
}

/** Of a union's alternatives, only the one that has the value's type says anything useful. */
function closestIssues(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== "invalid_union") return [issue];
  const fitting = issue.errors.find((issues) => issues.some((one) => one.path.length || one.code !== "invalid_type"));
  return fitting?.flatMap((inner) => closestIssues({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue];
}

function describe(issue: z.core.$ZodIssue): string {
  if (issue.code === "unrecognized_keys") return "no such setting. Check its spelling and indentation.";
  if (issue.code === "invalid_key") return `not a valid name here: ${issue.issues[0]?.message}.`;
  if (issue.input === undefined && issue.code !== "custom") return "missing. Add it.";
  const isShown = typeof issue.input === "string" && !/password|token/i.test(issue.path.join("."));
  return `${isShown ? `${JSON.stringify(issue.input)} is wrong. ` : ""}${issue.message}.`;
}
