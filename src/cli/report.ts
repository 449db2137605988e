import { join } from "node:path";
import { Argument, type Command, InvalidArgumentError } from "commander";
import { Database, READ_ONLY } from "../store/database.js";
import { createStore, type Store } from "../store/store.js";
import { writeCsvTable } from "../wire/csv.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { openLayouts } from "./options.js";

interface ReportOptions {
  readonly user: string;
  /** YYYYMM. */
  readonly month: string;
  readonly spool: string;
  readonly db?: string;
}

export function register(program: Command): void {
  program
    .command("report")
    .description("print a management document as CSV")
    .addArgument(new Argument("<code>", "the document").choices(["G11"]))
    .requiredOption("--user <code>", "the user who submitted the lists", (text) => text.toUpperCase())
    .requiredOption("--month <month>", "the month of submission: 2026-04", toMonth)
    .option("--spool <dir>", "the spool whose database is read", "spool")
    .option("--db <file>", "the database (default: naccs.db in the spool)")
    .action(run);
}

function run(_code: string, options: ReportOptions): void {
  const store = createStore(new Database(options.db ?? join(options.spool, "naccs.db"), READ_ONLY));
  try {
    process.stdout.write(dischargeLists(openLayouts({}), store, options));
  } finally {
    store.close();
  }
}

/** G11 (卸コンテナリスト取扱一覧データ). */
function dischargeLists(layouts: Layouts, store: Store, { user, month }: ReportOptions): string {
  const rows = store.containerLists.submittedIn(user, month).map((list) => ({
    submissionDate: list.submittedAt.slice(0, "YYYYMMDD".length),
    containerCount: store.listedContainers.submittedOn(list).length,
    ...list,
  }));
  const counts = { submissions: rows.length, outOfHoursNotices: rows.filter((row) => row.outOfHours).length };
  return (
    writeCsvTable(layouts.record("dischargeListCounts"), [counts]) +
    writeCsvTable(layouts.record("dischargeListRow"), rows)
  );
}

function toMonth(text: string): string {
  if (!/^\d{4}-?(0[1-9]|1[0-2])$/.test(text)) throw new InvalidArgumentError("Give a year and month: 2026-04.");
  return text.replace("-", "");
}
