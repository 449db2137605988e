import { isDeepStrictEqual } from "node:util";
import type { Command } from "commander";
import { withCredentials } from "../centre/credentials.js";
import { printable } from "../errors/printable.js";
import { viewFrame } from "../inspection/frame-view.js";
import type { Registry } from "../registry/registry.js";
import { toDocument } from "../wire/document.js";
import type { Frame } from "../wire/frames/frame.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { describeFinding } from "../wire/results.js";
import { printJson, printRows } from "./columns.js";
import { framesOf, readInputFile } from "./input-file.js";
import { messageTable } from "./message-table.js";
import { openLayouts, openRegistry, type SharedOptions, sharedOption } from "./options.js";

export function register(program: Command): void {
  program
    .command("decode")
    .description("show any input or output message item by item, even a defective one")
    .argument("<file>", "a file of messages, or - for standard input")
    .option("--json", "print the document that `naccs encode` takes")
    .addOption(sharedOption.registry())
    .addOption(sharedOption.layouts())
    .action(decode);
}

async function decode(path: string, options: SharedOptions & { json?: boolean }): Promise<void> {
  const layouts = openLayouts(options);
  const registry = openRegistry(layouts, options);
  const file = await readInputFile(path);
  const frames = framesOf(layouts, file);
  if (options.json) {
    const warn = (problem: string): void => console.error(printable(`${file.name}: ${problem}`));
    const documents = frames.map((frame) => maskedDocument(layouts, registry, frame, warn));
    printJson(documents.length === 1 ? documents[0] : documents);
    return;
  }
  for (const [index, frame] of frames.entries()) {
    printRows([...(index > 0 ? [""] : []), ...messageTable(viewFrame(layouts, registry, frame))]);
  }
}

function maskedDocument(layouts: Layouts, registry: Registry, original: Frame, warn: (text: string) => void): object {
  const { frame, headerFindings, lines } = viewFrame(layouts, registry, original);
  const findings = [...headerFindings, ...lines.flatMap((line) => line.findings)];
  for (const finding of findings) warn(describeFinding(finding, frame.line));

  const document = toDocument(layouts, frame);
  // The original may be masked itself, as a file from the console is.
  const [restored, meant] = [document, toDocument(layouts, original)].map((each) =>
    withCredentials(layouts, registry, each),
  );
  if (!isDeepStrictEqual(restored, meant)) {
    warn(`line ${frame.line}: the registry lacks this message's credentials, so \`naccs encode\` cannot restore them.`);
  }
  const unplacedLines = lines.flatMap(({ slot, value }) => (slot ? [] : (value ?? [])));
  return unplacedLines.length > 0 ? { ...document, unplacedLines } : document;
}
