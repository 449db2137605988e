import { dirname } from "node:path";
import { type Document, isNode, LineCounter } from "yaml";
import type * as z from "zod";
import { InputError } from "../errors/input-error.js";
import { printable } from "../errors/printable.js";
import { decodeText, readUserFile } from "../files/text-file.js";
import { yamlText } from "../language/catalogue/yaml.js";
import { compose, inLanguage, joined, sentences, type Text } from "../language/text.js";
import { suggestionIn, suggestKey, textOfIssue } from "./schema-messages.js";
import { plainData } from "./yaml-data.js";
import { hintsFor, parseSyntax, type Refuse } from "./yaml-syntax.js";

const MAX_PROBLEMS = 20;
const MAX_PROBLEM_LENGTH = 2000;

type Path = readonly PropertyKey[];

export interface YamlFile<Data> {
  readonly data: Data;
  /** Where the files that it names are looked for. */
  readonly folder?: string;
  /** An error that names this file, and the line that `path` leads to. */
  errorAt(path: Path, problem: Text): InputError;
}

export function readYamlFile<Data>(file: string, schema: z.ZodType<Data>): YamlFile<Data> {
  return { ...parseYaml(decodeText(readUserFile(file), file), file, schema), folder: dirname(file) };
}

/** Parses YAML or JSON. Every scalar stays text, so that `001` and `0900` keep their zeros, and a number its digits. */
export function parseYaml<Data>(text: string, file: string, schema: z.ZodType<Data>): YamlFile<Data> {
  const lineCounter = new LineCounter();
  const errorAtOffset = (offset: number, problem: Text): InputError =>
    new InputError(
      compose((language) => `${file}:${lineCounter.linePos(offset).line}: ${oneLine(inLanguage(problem, language))}`),
    );
  const refuse: Refuse = (offset, problem) => {
    throw errorAtOffset(offset, problem);
  };
  const document = parseSyntax(text, lineCounter, refuse);
  const errorAt = (path: Path, problem: Text): InputError =>
    errorAtOffset(offsetOf(document, path), joined([path.join("."), problem], ": "));

  const data = plainData(document.contents, refuse);
  for (;;) {
    const parsed = check(data, schema) ?? refuse(0, yamlText.tooManyDefects);
    if (parsed.success) return { data: parsed.data, errorAt };
    const issues = parsed.error.issues.flatMap(closestIssues);
    if (issues.filter((issue) => fillBlankSection(data, issue)).length === 0)
      throw new InputError(sentences(textOfIssues(issues, errorAt), hintsFor(text)));
  }
}

/** Zod passes a list's issues as arguments, and so overflows the stack at about 100,000 of them. */
function check<Data>(data: unknown, schema: z.ZodType<Data>): z.ZodSafeParseResult<Data> | undefined {
  try {
    return schema.safeParse(data, { reportInput: true, error: suggestKey });
  } catch (error) {
    if (error instanceof RangeError && error.message.includes("call stack")) return undefined;
    throw error;
  }
}

/** A key with nothing below it, as when its entries are commented out, stands for an empty list or mapping. */
function fillBlankSection(data: unknown, issue: z.core.$ZodIssue): boolean {
  const key = issue.path.at(-1);
  if (issue.code !== "invalid_type" || typeof key !== "string") return false;
  const parent = issue.path.slice(0, -1).reduce((outer, step) => Object(outer)[step], data);
  if (Object(parent)[key] !== "" || !["array", "object", "record"].includes(issue.expected)) return false;
  return Reflect.set(Object(parent), key, issue.expected === "array" ? [] : {});
}

function textOfIssues(issues: readonly z.core.$ZodIssue[], errorAt: YamlFile<unknown>["errorAt"]): Text {
  const problems = issues.slice(0, MAX_PROBLEMS).map((issue) => {
    const path = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
    return errorAt(path, describe(issue)).text;
  });
  const rest = issues.length > MAX_PROBLEMS && yamlText.moreDefects(issues.length - MAX_PROBLEMS);
  return sentences(joined(problems, "\n"), rest);
}

/** A problem quotes keys and values, which may be of any length and hold anything. Its remedy is at the end. */
function oneLine(problem: string): string {
  const short = problem.length > MAX_PROBLEM_LENGTH ? `${problem.slice(0, 200)}…${problem.slice(-200)}` : problem;
  return printable(short);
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

function describe(issue: z.core.$ZodIssue): Text {
  if (issue.code === "unrecognized_keys") return sentences(yamlText.noSuchSetting, suggestionIn(issue));
  if (issue.code === "invalid_key") return sentences(yamlText.badName, ...issue.issues.slice(0, 1).map(textOfIssue));
  if (issue.input === undefined && issue.code !== "custom") return yamlText.missing;
  const isShown = typeof issue.input === "string" && !/password|token/i.test(issue.path.join("."));
  return sentences(isShown && yamlText.wrong(JSON.stringify(issue.input)), textOfIssue(issue));
}
