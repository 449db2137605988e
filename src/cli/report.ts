import { Argument, type Command, InvalidArgumentError, Option } from "commander";
import { wrongCall } from "../errors/input-error.js";
import { periodOf } from "../procedures/common/due-reports.js";
import { DOCUMENTS } from "../procedures/reports/common/documents.js";
import { obstacleTo } from "../procedures/reports/common/report.js";
import { REPORTS, type ReportCode } from "../registry/schema.js";
import { READ_ONLY } from "../store/database/database.js";
import { addDays, type Day, dayOf, parseStamp } from "../time/stamp.js";
import { writeWholeCsv } from "../wire/output-message.js";
import { type DatabaseOptions, openLayouts, openRegistry, type SharedOptions, sharedOption } from "./options.js";
import { withStore } from "./with-store.js";

interface ReportOptions extends SharedOptions, DatabaseOptions {
  readonly user: string;
  readonly day?: Day;
  /** Its first day. */
  readonly month?: Day;
}

export function register(program: Command): void {
  program
    .command("report")
    .description("print a management document as CSV")
    .addArgument(new Argument("<code>", "the document").choices(REPORTS))
    .requiredOption("--user <code>", "the user whose document it is", (text) => text.toUpperCase())
    .addOption(new Option("--day <day>", "the day that it covers: 2026-04-01").argParser(toDay).conflicts("month"))
    .option("--month <month>", "the month that it covers: 2026-04", toMonth)
    .addOption(sharedOption.spool())
    .addOption(sharedOption.db())
    .addOption(sharedOption.registry())
    .addOption(sharedOption.layouts())
    .action(run);
}

function run(report: ReportCode, options: ReportOptions): void {
  const layouts = openLayouts(options);
  const registry = openRegistry(layouts, options);
  const sender = registry.users.get(options.user);
  if (!sender) throw wrongCall(`--user: "${options.user}" is unknown. ${registry.remedy("users", options.user)}`);
  const obstacle = obstacleTo({ sender, registry }, report);
  if (obstacle) throw wrongCall(`--user: ${report} is for ${OWNERS[obstacle]}, which ${sender.code} is not.`);
  const periods = new Set(daysAskedFor(options).map((day) => periodOf(report, day)));

  const { output, compile } = DOCUMENTS[report];
  const parts = withStore(options, READ_ONLY, (store) =>
    [...periods].map((period) => compile({ sender, store, registry }, period)),
  );
  const layout = layouts.procedure("ZRP")?.outputs.get(output)?.layout;
  if (!layout) throw new Error(`ZRP has no output ${output}`);
  process.stdout.write(writeWholeCsv(layout, { ...parts[0], rows: parts.flatMap(({ rows }) => rows) }));
}

const OWNERS = { noBondedArea: "the manager of a bonded area", noPort: "the manager of a port" };

function daysAskedFor({ day, month }: ReportOptions): Day[] {
  if (day) return [day];
  if (!month) throw wrongCall("Give the period: --day 2026-04-01 or --month 2026-04.");
  return Array.from({ length: 31 }, (_, days) => addDays(month, days)).filter((one) =>
    one.startsWith(month.slice(0, 6)),
  );
}

function toDay(text: string): Day {
  const stamp = parseStamp(text);
  if (!stamp) throw new InvalidArgumentError("Give a real date, year first: 2026-04-01.");
  return dayOf(stamp);
}

function toMonth(text: string): Day {
  const [, year, month = ""] = /^(\d{4})[-/.年]?(\d\d?)月?$/.exec(text.normalize("NFKC")) ?? [];
  const stamp = parseStamp(`${year}-${month}-1`);
  if (!stamp) throw new InvalidArgumentError("Give a year and month: 2026-04.");
  return dayOf(stamp);
}
