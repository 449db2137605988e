import { existsSync } from "node:fs";
import type { Command } from "commander";
import { printable } from "../../errors/printable.js";
import { readUserFile } from "../../files/text-file.js";
import type { ImportOptions } from "../../importer/import-downloads.js";
import type { ImportReport, Outcome } from "../../importer/report.js";
import { importCommandText, importText } from "../../language/catalogue/importer/command.js";
import type { Prose } from "../../language/text.js";
import { EXIT } from "../exit.js";
import { say } from "../language/say.js";

const DETAILS_SHOWN = 20;

export function register(program: Command): void {
  program
    .command("import")
    .description(say(importCommandText.import))
    .argument("<path...>", say(importCommandText.paths))
    .requiredOption("--out <dir>", say(importCommandText.out))
    .option("--code <code>", say(importCommandText.code))
    .option("--sheet <name>", say(importCommandText.sheet))
    .option("--force", say(importCommandText.forceEdits))
    .action(run);
}

async function run(paths: string[], options: ImportOptions): Promise<void> {
  // A mistyped path is a wrong call, and stops the import before it writes.
  for (const path of paths) if (!existsSync(path)) readUserFile(path);
  const { importDownloads } = await import("../../importer/import-downloads.js");
  const onFile = (name: string, count: number): void => console.error(`[${count}] ${printable(name)}`);
  const report = await importDownloads(paths, { ...options, onFile });

  const hasImported = report.outcomes.some(({ standing }) => standing === "exact" || standing === "hand");
  const ending = report.defect
    ? [say(importCommandText.willNotLoad), ...linesOf(report.defect, "  ")]
    : linesOf(
        hasImported ? importText.next(/\s/.test(options.out) ? `"${options.out}"` : options.out) : importText.nothing,
        "",
      );
  console.log([...sectionsOf(report), ...ending].join("\n"));
  const isRefused = report.defect || !hasImported || report.outcomes.some(({ standing }) => standing === "refused");
  if (isRefused) process.exitCode = EXIT.refused;
}

function sectionsOf({ outcomes }: ImportReport): string[] {
  return (["exact", "hand", "refused", "passed"] as const).flatMap((standing) => {
    const own = outcomes.filter((outcome) => outcome.standing === standing);
    return own.length === 0 ? [] : [`${say(importText[standing])} (${own.length})`, ...own.flatMap(paragraph), ""];
  });
}

function paragraph({ text, details = [] }: Outcome): string[] {
  const lines = [...linesOf(text, "  "), ...details.flatMap((detail) => linesOf(detail, "    "))];
  if (lines.length <= DETAILS_SHOWN + 1) return lines;
  return [...lines.slice(0, DETAILS_SHOWN), `    ${say(importText.more(lines.length - DETAILS_SHOWN))}`];
}

function linesOf(text: Prose, indent: string): string[] {
  return say(text)
    .split("\n")
    .map((line) => indent + printable(line));
}
