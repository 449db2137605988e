import { isDeepStrictEqual } from "node:util";
import type { Command } from "commander";
import { withCredentials } from "../../centre/credentials.js";
import { printable } from "../../errors/printable.js";
import { viewFrame } from "../../inspection/frame-view.js";
import { inspectionText } from "../../language/catalogue/cli/inspection.js";
import { about, type Prose } from "../../language/text.js";
import type { Registry } from "../../registry/registry.js";
import { toDocument } from "../../wire/document.js";
import type { Frame } from "../../wire/frames/frame.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { describeFinding } from "../../wire/results.js";
import { printJson, printRows } from "../columns.js";
import { reportInputError } from "../exit.js";
import { filesNamed, framesOf, readInputFile } from "../input-file.js";
import { say } from "../language/say.js";
import { openLayouts, openRegistry, type SharedOptions, sharedOption } from "../options.js";
import { messageTable } from "../views/message-table.js";

export function register(program: Command): void {
  program
    .command("decode")
    .description(say(inspectionText.decode))
    .argument("<file...>", say(inspectionText.decodeFiles))
    .option("--json", say(inspectionText.decodeJson))
    .addOption(sharedOption.registry())
    .addOption(sharedOption.layouts())
    .action(decode);
}

/** A file that cannot be read does not stop the others. */
async function decode(named: string[], options: SharedOptions & { json?: boolean }): Promise<void> {
  const layouts = openLayouts(options);
  const registry = openRegistry(layouts, options);
  const paths = filesNamed(named);
  const documents: object[] = [];
  let shown = 0;
  for (const path of paths) {
    try {
      const file = await readInputFile(path);
      const warn = (problem: Prose): void => console.error(printable(say(about(file.name, problem))));
      for (const frame of framesOf(layouts, file)) {
        const heading = [...(shown++ > 0 ? [""] : []), ...(paths.length > 1 ? [`${file.name}:`] : [])];
        if (options.json) documents.push(maskedDocument(layouts, registry, frame, warn));
        else printRows([...heading, ...messageTable(viewFrame(layouts, registry, frame))]);
      }
    } catch (error) {
      reportInputError(error);
    }
  }
  if (documents.length > 0) printJson(documents.length === 1 && paths.length === 1 ? documents[0] : documents);
}

function maskedDocument(layouts: Layouts, registry: Registry, original: Frame, warn: (text: Prose) => void): object {
  const { frame, headerFindings, lines } = viewFrame(layouts, registry, original);
  const findings = [...headerFindings, ...lines.flatMap((line) => line.findings)];
  for (const finding of findings) warn(describeFinding(finding, frame.line));

  const document = toDocument(layouts, frame);
  // The original may be masked itself, as a file from the console is.
  const [restored, meant] = [document, toDocument(layouts, original)].map((each) =>
    withCredentials(layouts, registry, each),
  );
  if (!isDeepStrictEqual(restored, meant)) {
    warn(inspectionText.credentialsLacking(frame.line));
  }
  const unplacedLines = lines.flatMap(({ slot, value }) => (slot ? [] : (value ?? [])));
  return unplacedLines.length > 0 ? { ...document, unplacedLines } : document;
}
