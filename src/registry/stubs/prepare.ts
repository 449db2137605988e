import { resolve } from "node:path";
import { InputError } from "../../errors/input-error.js";
import { readUserFile } from "../../files/text-file.js";
import { stubText } from "../../language/catalogue/stubs.js";
import type { Text } from "../../language/text.js";
import { writeBody } from "../../wire/body.js";
import { checkKeys } from "../../wire/document.js";
import { EncodingError } from "../../wire/item.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { itemsOf } from "../../wire/layout/lines.js";
import { type Result, resultsIn, SUCCEEDED, slotCount } from "../../wire/results.js";
import { filled } from "./placeholders.js";
import { recordedOutputs } from "./recorded.js";
import type { OutputEntry, Stub, StubEntry, StubOutput } from "./schema.js";
import { hasOwnReply, outputsOf, shapeOf } from "./shapes.js";

type Path = readonly PropertyKey[];

/** Where a stub was written. */
export interface StubSource {
  readonly layouts: Layouts;
  readonly isUser: (code: string) => boolean;
  /** Where its files are looked for. Without one, it may name none. */
  readonly folder: string | undefined;
  readonly errorAt: (path: Path, problem: Text) => InputError;
}

/** Reads a stub's files, and refuses now whatever would otherwise fail, or never match, when a message comes. */
export function prepareStub(entry: StubEntry, source: StubSource): Stub {
  const { layouts, errorAt } = source;
  const { procedure, user, match, notice, subject } = entry;
  checkUser(source, ["user"], user);
  for (const key of Object.keys(match?.items ?? {})) checkItem(source, ["match", "items", key], procedure, key);

  const outputs = entry.outputs.flatMap((output, index) => {
    const place = ["outputs", index];
    if (!output.to?.includes("{{")) checkUser(source, [...place, "to"], output.to);
    return readOutput(source, place, output).map((one) => checkOutput(source, place, procedure, one));
  });
  const hasReply = hasOwnReply(layouts, outputs);
  if (hasReply && notice) throw errorAt(["notice"], stubText.noticeOrOutput);
  const recordedResult = resultsIn(layouts, (hasReply && outputs[0]?.recorded?.[0]) || "");
  const stub = { ...entry, result: withSuccess(entry.result ?? recordedResult), outputs };
  if (stub.result.length > slotCount(layouts)) throw errorAt(["result"], stubText.tooManyResults(slotCount(layouts)));
  const [reply] = hasReply ? [] : outputsOf(layouts, stub, "sea");
  if (reply) checkOutput(source, [notice || !subject ? "notice" : "subject"], procedure, reply);
  return stub;
}

/** A warning follows a success. */
function withSuccess(results: readonly Result[]): readonly Result[] {
  return results.every(({ code }) => code.startsWith("W")) ? [SUCCEEDED, ...results] : results;
}

function checkUser({ isUser, errorAt }: StubSource, place: Path, user: string | undefined): void {
  if (user && !isUser(user)) throw errorAt(place, stubText.userUnknown(user));
}

function checkItem({ layouts, errorAt }: StubSource, place: Path, procedure: string, key: string): void {
  const layout = layouts.procedure(procedure);
  if (!layout) throw errorAt(place, stubText.noLayout(procedure));
  const path = key.replace(/\.\d+/g, "");
  if (!itemsOf(layout.nodes).some((item) => item.path === path)) {
    throw errorAt(place, stubText.noSuchItem(procedure, key));
  }
}

function readOutput({ layouts, folder, errorAt }: StubSource, place: Path, entry: OutputEntry): StubOutput[] {
  const { file, code, ...rest } = entry;
  if (code && !file && !(entry.items && entry.lines)) return [{ code, ...rest }];
  if (code || !file || entry.items || entry.lines) throw errorAt(place, stubText.oneBody);
  if (folder === undefined) throw errorAt([...place, "file"], stubText.noFilesHere);
  try {
    // A registry that was written on Windows runs elsewhere too.
    const outputs = recordedOutputs(layouts, readUserFile(resolve(folder, file.replaceAll("\\", "/"))));
    if (outputs.length === 0) throw new InputError(stubText.notRecorded(file));
    return outputs.map((output) => ({ ...output, ...rest }));
  } catch (error) {
    throw error instanceof InputError ? errorAt([...place, "file"], error.text) : error;
  }
}

/** Writes the output with its placeholders blank. */
function checkOutput(source: StubSource, place: Path, procedure: string, output: StubOutput): StubOutput {
  const { layouts, errorAt } = source;
  if (output.items && !layouts.output(output.code)) throw errorAt(place, stubText.noLayout(output.code));
  const blank = filled(output.recorded ? { to: output.to } : output, (placeholder, written) => {
    if (!placeholder) throw errorAt(place, stubText.noSuchPlaceholder(written));
    if (placeholder.kind === "item") checkItem(source, place, procedure, placeholder.key);
    return "";
  });
  const { layout, values } = shapeOf(layouts, { ...output, ...blank }, "");
  try {
    checkKeys(layout.nodes, values, []);
    writeBody(layout.nodes, values);
  } catch (error) {
    throw error instanceof EncodingError ? errorAt(place, error.text) : error;
  }
  return output;
}
