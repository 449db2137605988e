import { type Command, InvalidArgumentError, Option } from "commander";
import { InputError, wrongCall } from "../../errors/input-error.js";
import { JOURNAL_HEADINGS, journalText } from "../../language/catalogue/cli/journal.js";
import { asText, phrase } from "../../language/text.js";
import { exportScenario } from "../../replay/export/export.js";
import type { Range } from "../../replay/export/recording.js";
import { READ_ONLY } from "../../store/database/database.js";
import type { Store } from "../../store/store.js";
import { printJson, printRows } from "../columns.js";
import { EXIT } from "../exit.js";
import { printError, say } from "../language/say.js";
import { type DatabaseOptions, openLayouts, type SharedOptions, sharedOption } from "../options.js";
import { detailOf, detailRows, inWords, summaryOf, summaryRows } from "../views/journal-view.js";
import { withStore } from "../with-store.js";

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
    .description(say(journalText.journal))
    .argument("[id]", say(journalText.id), toCount)
    .addOption(sharedOption.spool())
    .addOption(sharedOption.db())
    .option("--from <id>", say(journalText.from), toCount)
    .option("--to <id>", say(journalText.to), toCount)
    .option("--last <count>", say(journalText.last), toCount)
    .option("--sender <user>", say(journalText.sender), upper)
    .option("--procedure <code>", say(journalText.procedure), upper)
    .option("--result-code <code>", say(journalText.resultCode), upper)
    .option("--reference <number>", say(journalText.reference))
    .addOption(new Option("--accepted", say(journalText.accepted)).conflicts("refused"))
    .option("--refused", say(journalText.refused))
    .option("--json", say(journalText.json))
    .addOption(new Option("--export <dir>", say(journalText.export)).conflicts([...FILTERS, "json"]))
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
  if (from > to) throw wrongCall(journalText.swapped(from, to));
  const isForMany = ([...FILTERS, "from", "to", "export"] as const).some((name) => options[name] !== undefined);
  if (id !== undefined && isForMany) {
    throw wrongCall(journalText.oneEntry(id));
  }
}

function list(store: Store, options: JournalOptions): void {
  const { from, to, last, sender, procedure, resultCode, reference } = options;
  const { accepted, refused: failed } = options;
  const query = {
    after: from && from - 1,
    before: to && to + 1,
    sender,
    procedure,
    resultCode,
    reference,
    accepted,
    failed,
  };
  const [oldest] = last ? store.journal.list({ ...query, limit: last, newestFirst: true }).slice(-1) : [];
  const pages = store.journal.pages(oldest ? { ...query, after: oldest.id - 1 } : query);
  if (options.json) {
    printJson(Array.from(pages, (page) => page.map((entry) => inWords(summaryOf(store, entry)))).flat());
    return;
  }
  let isEmpty = true;
  for (const page of pages) {
    printRows([
      ...(isEmpty ? [JOURNAL_HEADINGS] : []),
      ...page.flatMap((entry) => summaryRows(summaryOf(store, entry))),
    ]);
    isEmpty = false;
  }
  if (isEmpty) printError(journalText.noMatch);
}

function show(store: Store, id: number, { json }: JournalOptions): void {
  const entry = store.journal.find({ id });
  if (!entry) throw new InputError(journalText.noEntry(id));
  if (json) printJson(inWords(detailOf(store, entry)));
  else printRows(detailRows(detailOf(store, entry)));
}

function exportRange(store: Store, folder: string, options: JournalOptions): void {
  const { messages, setUp, goldens, pruned, differences } = exportScenario(openLayouts(options), store, {
    ...options,
    folder,
  });
  const earlier = setUp > 0 ? journalText.setUp(setUp) : asText("");
  printRows([journalText.exported(folder, messages, earlier, goldens)]);
  if (differences.length === 0) {
    printRows([journalText.same]);
    return;
  }
  printRows([
    journalText.different(differences.length),
    ...differences.slice(0, SHOWN_DIFFERENCES).map((difference) => phrase`  ${difference}`),
    pruned > 0 ? journalText.pruned(pruned) : journalText.exportAgain,
  ]);
  process.exitCode = EXIT.refused;
}

function toCount(text: string): number {
  if (!/^0*[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError(say(journalText.giveCount));
  return Number(text);
}
