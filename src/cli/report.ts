import { join } from "node:path";
import { Argument, type Command, InvalidArgumentError } from "commander";
import { Database, READ_ONLY } from "../store/database.js";
import { createStore, type Store } from "../store/store.js";
import { dayOf, type Stamp } from "../time/stamp.js";
import { writeCsvTable } from "../wire/csv.js";
import { openLayouts } from "./options.js";

interface ReportOptions {
  readonly user: string;
  /** YYYYMM. */
  readonly month: string;
  readonly spool: string;
  readonly db?: string;
}

interface CountedList {
  readonly submittedAt: Stamp;
  readonly outOfHours: boolean;
  readonly containerCount: number;
}

export function register(program: Command): void {
  program
    .command("report")
    .description("print a management document as CSV")
    .addArgument(new Argument("<code>", "the document").choices(["G11", "G12"]))
    .requiredOption("--user <code>", "the user who submitted the lists", (text) => text.toUpperCase())
    .requiredOption("--month <month>", "the month of submission: 2026-04", toMonth)
    .option("--spool <dir>", "the spool whose database is read", "spool")
    .option("--db <file>", "the database (default: naccs.db in the spool)")
    .action(run);
}

function run(code: string, options: ReportOptions): void {
  const store = createStore(new Database(options.db ?? join(options.spool, "naccs.db"), READ_ONLY));
  try {
    process.stdout.write(
      code === "G11"
        ? csvOf("discharge", dischargeLists(store, options))
        : csvOf("loading", loadingLists(store, options)),
    );
  } finally {
    store.close();
  }
}

/** G11 (卸コンテナリスト取扱一覧データ). */
function dischargeLists(store: Store, { user, month }: ReportOptions): CountedList[] {
  return store.containerLists
    .submittedIn(user, month)
    .map((list) => ({ containerCount: store.listedContainers.submittedOn(list).length, ...list }));
}

/** G12 (積コンテナリスト取扱一覧データ). A CLR of conventional cargo alone submits no container list. */
function loadingLists(store: Store, { user, month }: ReportOptions): CountedList[] {
  return store.loadingLists
    .submittedIn(user, month)
    .map((list) => ({ containerCount: store.loadedContainers.onList(list).length, ...list }))
    .filter(({ containerCount }) => containerCount > 0);
}

function csvOf(kind: "discharge" | "loading", lists: readonly CountedList[]): string {
  const layouts = openLayouts({});
  const counts = { submissions: lists.length, outOfHoursNotices: lists.filter((list) => list.outOfHours).length };
  const rows = lists.map((list) => ({ submissionDate: dayOf(list.submittedAt), ...list }));
  return (
    writeCsvTable(layouts.record(`${kind}ListCounts`), [counts]) + writeCsvTable(layouts.record(`${kind}ListRow`), rows)
  );
}

function toMonth(text: string): string {
  if (!/^\d{4}-?(0[1-9]|1[0-2])$/.test(text)) throw new InvalidArgumentError("Give a year and month: 2026-04.");
  return text.replace("-", "");
}
