import { existsSync } from "node:fs";
import { Document, visit } from "yaml";
import * as z from "zod";
import { packagePath } from "../../files/package-path.js";
import { readYamlFile } from "../../yaml/yaml-file.js";

const message = z.strictObject({
  header: z.object({ procedure: z.string(), user: z.string() }).catchall(z.string()),
  items: z.record(z.string(), z.unknown()).default({}),
});
export type SampleMessage = z.infer<typeof message>;

/** Under `before`, a procedure code stands for the message of its own sample. */
const sampleFile = message.extend({
  registry: z.record(z.string(), z.unknown()).optional(),
  before: z.array(z.union([z.string(), z.strictObject({ clock: z.string() }), message])).default([]),
});

export interface SampleStep {
  readonly message: SampleMessage;
  /** Where the clock goes before it is sent. */
  readonly clock: string | undefined;
}

/** A message that the demo registry's centre accepts, once those before it have been sent. */
export interface Sample extends SampleStep {
  readonly before: readonly SampleStep[];
  /** Entries that it needs beside the demo registry's. */
  readonly registry: object | undefined;
}

const fileOf = (code: string): string => packagePath(`samples/${code}.yaml`);
const read = (code: string) => readYamlFile(fileOf(code), sampleFile).data;

export function sampleOf(code: string): Sample | undefined {
  if (!/^[A-Z0-9]+$/.test(code) || !existsSync(fileOf(code))) return undefined;
  const { before, registry, ...last } = read(code);
  const steps: SampleStep[] = [];
  let clock: string | undefined;
  for (const entry of before) {
    const step = typeof entry === "string" ? read(entry) : entry;
    if ("header" in step) steps.push({ message: { header: step.header, items: step.items }, clock });
    clock = "clock" in step ? step.clock : undefined;
  }
  return { before: steps, message: last, clock, registry };
}

/** The procedures that come first, each named once in a row. */
export function codesBefore({ before }: Sample): string[] {
  const codes = before.map((step) => step.message.header.procedure);
  return codes.filter((code, index) => code !== codes[index - 1]);
}

/** As a scenario's file holds it. */
export function sampleYaml(sample: SampleMessage): string {
  const document = new Document(sample);
  visit(document, {
    Pair(_, { key, value }) {
      if (String(key) === "header") Object.assign(Object(value), { flow: true });
    },
  });
  return document.toString({ lineWidth: 0 });
}
