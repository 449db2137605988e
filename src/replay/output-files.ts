import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Exchange } from "../centre/centre.js";
import { convertWireBytes, type Encoding } from "../encoding/encodings.js";
import { InputError } from "../errors/input-error.js";
import { fileNameOfUser } from "../files/file-name.js";
import { removeFile } from "../files/trees.js";
import { scenarioText } from "../language/catalogue/scenarios.js";
import { entryOf, GOLDEN_FOLDER, listFolder } from "./folders.js";
import type { PlayedStep } from "./play.js";
import { ordinal } from "./scenario.js";

/** An output under its name: `<message file's stem>.<nn>.<recipient>.<output code>.txt`. */
export interface OutputFile {
  readonly name: string;
  readonly stem: string;
  /** `<recipient>.<output code>` */
  readonly address: string;
  readonly bytes: Buffer;
}

const NAME = /^(.+)\.\d+\.([\w%]+\.\w+)\.txt$/;

export function outputFiles(played: readonly PlayedStep<Pick<Exchange, "outputs">>[]): OutputFile[] {
  return played
    .filter(({ setUp }) => !setUp)
    .flatMap(({ stem, exchanges }) =>
      exchanges
        .flatMap(({ outputs }) => outputs)
        .map(({ recipient, outputCode, bytes }, index, all) => {
          const address = `${fileNameOfUser(recipient)}.${outputCode.replace(/\W/g, "")}`;
          return { name: `${stem}.${ordinal(index, all.length)}.${address}.txt`, stem, address, bytes };
        }),
    );
}

export function writeOutputFiles(folder: string, files: readonly OutputFile[], encoding: Encoding = "EUC-JP"): void {
  mkdirSync(folder, { recursive: true });
  for (const { name, bytes } of files) writeFileSync(join(folder, name), convertWireBytes(bytes, encoding));
}

/** Named `<message file's stem>.<nn>.<output code>.eml`. They only repeat outputs, so they have no golden files. */
export function writeEmailFiles(folder: string, played: readonly PlayedStep[]): void {
  for (const { stem, exchanges } of played.filter(({ setUp }) => !setUp)) {
    const emails = exchanges.flatMap((exchange) => exchange.emails);
    for (const [index, { outputCode, bytes }] of emails.entries()) {
      writeFileSync(join(folder, `${stem}.${ordinal(index, emails.length)}.${outputCode}.eml`), bytes);
    }
  }
}

export function readGoldens(scenarioFolder: string): OutputFile[] {
  const folder = entryOf(scenarioFolder, GOLDEN_FOLDER);
  return (existsSync(folder) ? listFolder(folder).files : []).map((name) => {
    const [, stem, address] = NAME.exec(name) ?? [];
    const file = join(folder, name);
    if (!stem || !address) {
      throw new InputError(scenarioText.goldenName(file));
    }
    return { name, stem, address, bytes: readFileSync(file) };
  });
}

/** Makes the golden files equal to `outputs`, and touches only those that are not. */
export function updateGoldens(
  scenarioFolder: string,
  outputs: readonly OutputFile[],
): { written: number; removed: number } {
  const folder = entryOf(scenarioFolder, GOLDEN_FOLDER);
  const stale = new Map(readGoldens(scenarioFolder).map(({ name, bytes }) => [name, bytes]));
  const changed = outputs.filter(({ name, bytes }) => !stale.get(name)?.equals(bytes));
  for (const { name } of outputs) stale.delete(name);
  for (const name of stale.keys()) removeFile(join(folder, name));
  writeOutputFiles(folder, changed);
  return { written: changed.length, removed: stale.size };
}
