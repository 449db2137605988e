import { type Command, InvalidArgumentError, Option } from "commander";
import { InputError, wrongCall } from "../errors/input-error.js";
import { exportScenario } from "../replay/export/export.js";
import type { Range } from "../replay/export/recording.js";
import { READ_ONLY } from "../store/database/database.js";
import type { Store } from "../store/store.js";
import { printJson, printRows } from "./columns.js";
import { EXIT } from "./exit.js";
import { detailOf, detailRows, HEADINGS, summaryOf, summaryRows } from "./journal-view.js";
import { type DatabaseOptions, openLayouts, type SharedOptions, sharedOption } from "./options.js";
import { withStore } from "./with-store.js";

interface JournalOptions extends Range, DatabaseOptions, Pick<SharedOptions, "layouts" | "registry"> {
  readonly sender?: string;
  readonly procedure?: string;
  readonly resultCode?: string;
  readonly reference?: string;
  readonly accepted?: boolean;
  readonly refused?: boolean;
  readonly last?: number;
  readonly json?: boolean;
  readonly export?: string;
}

const FILTERS = ["sender", "procedure", "resultCode", "reference", "accepted", "refused", "last"] as const;
const SHOWN_DIFFERENCES = 20;

export function register(program: Command): void {
  const upper = (text: string): string => text.toUpperCase();
  program
    .command("journal")
    .description("list the traffic of a database, show one entry, or export a range as a scenario")
    .argument("[id]", "the entry to show in full", toCount)
    .addOption(sharedOption.spool())
    .addOption(sharedOption.db())
    .option("--from <id>", "start at this entry", toCount)
    .option("--to <id>", "end at this entry", toCount)
    .option("--last <count>", "only the newest entries that match", toCount)
    .option("--sender <user>", "only this user's", upper)
    .option("--procedure <code>", "only this procedure's", upper)
    .option("--result-code <code>", "only those with this result code, such as A0004", upper)
    .option("--reference <number>", "only those that touched this B/L, AWB, container or call (DEMO1/JPTYO)")
    .addOption(new Option("--accepted", "only accepted messages").conflicts("refused"))
    .option("--refused", "only refused messages")
    .option("--json", "print JSON")
    .addOption(
      new Option("--export <dir>", "write the range as a scenario in a new folder").conflicts([...FILTERS, "json"]),
    )
    .addOption(sharedOption.registry())
    .addOption(sharedOption.layouts())
    .action(run);
}

function run(id: number | undefined, options: JournalOptions): void {
  checkCall(id, options);
  withStore(options, READ_ONLY, (store) => {
    if (options.export !== undefined) exportRange(store, options.export, options);
    else if (id !== undefined) show(store, id, options);
    else list(store, options);
  });
}

function checkCall(id: number | undefined, options: JournalOptions): void {
  const { from = 1, to = from } = options;
  if (from > to) throw wrongCall(`--from ${from} is after --to ${to}. Swap them.`);
  const isForMany = ([...FILTERS, "from", "to", "export"] as const).some((name) => options[name] !== undefined);
  if (id !== undefined && isForMany) {
    throw wrongCall(`Entry ${id} takes no filter, range or --export. Leave out one or the other.`);
  }
}

function list(store: Store, options: JournalOptions): void {
  const { from, to, last, sender, procedure, resultCode, reference } = options;
  const accepted = options.refused ? false : options.accepted;
  const query = { after: from && from - 1, before: to && to + 1, sender, procedure, resultCode, reference, accepted };
  const [oldest] = last ? store.journal.list({ ...query, limit: last, newestFirst: true }).slice(-1) : [];
  const pages = store.journal.pages(oldest ? { ...query, after: oldest.id - 1 } : query);
  if (options.json) {
    printJson(Array.from(pages, (page) => page.map((entry) => summaryOf(store, entry))).flat());
    return;
  }
  let isEmpty = true;
  for (const page of pages) {
    printRows([...(isEmpty ? [HEADINGS] : []), ...page.flatMap((entry) => summaryRows(summaryOf(store, entry)))]);
    isEmpty = false;
  }
  if (isEmpty) console.error("No entry matches.");
}

function show(store: Store, id: number, { json }: JournalOptions): void {
  const entry = store.journal.find({ id });
  if (!entry) throw new InputError(`The journal has no entry ${id}. \`naccs journal\` lists them.`);
  if (json) printJson(detailOf(store, entry));
  else printRows(detailRows(detailOf(store, entry)));
}

function exportRange(store: Store, folder: string, options: JournalOptions): void {
  const { messages, setUp, goldens, pruned, differences } = exportScenario(openLayouts(options), store, {
    ...options,
    folder,
  });
  const earlier = setUp > 0 ? ` (set-up from before the range: ${setUp})` : "";
  printRows([`${folder}: messages: ${messages}${earlier}, golden files: ${goldens}.`]);
  if (differences.length === 0) {
    printRows(["It replays to the same bytes."]);
    return;
  }
  printRows([
    `It does not replay to the same bytes. Differences: ${differences.length}; \`naccs replay --check\` lists them all.`,
    ...differences.slice(0, SHOWN_DIFFERENCES).map((difference) => `  ${difference}`),
    pruned > 0
      ? `It lacks what \`naccs prune\` has removed (entries: ${pruned}). Send the traffic again to an empty centre, and export that.`
      : "Export again with the --registry and --layouts that the server ran on. Other causes are in docs/journal.md.",
  ]);
  process.exitCode = EXIT.refused;
}

function toCount(text: string): number {
  if (!/^0*[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
}
