import { Argument, type Command, InvalidArgumentError, Option } from "commander";
import { BYTE_ORDER_MARK, convertWireBytes, ENCODINGS, encodeEucJp } from "../../encoding/encodings.js";
import { wrongCall } from "../../errors/input-error.js";
import { writeUserFile } from "../../files/text-file.js";
import { reportCommandText } from "../../language/catalogue/cli/report.js";
import { fileText } from "../../language/catalogue/files.js";
import { periodOf } from "../../procedures/common/due-reports.js";
import { DOCUMENTS } from "../../procedures/reports/common/documents.js";
import { obstacleTo } from "../../procedures/reports/common/report.js";
import { REPORTS, type ReportCode } from "../../registry/schema.js";
import { READ_ONLY } from "../../store/database/database.js";
import { addDays, type Day, dayOf, parseStamp } from "../../time/stamp.js";
import { writeWholeCsv } from "../../wire/output-message.js";
import { say } from "../language/say.js";
import {
  type DatabaseOptions,
  encodingAmong,
  openLayouts,
  openRegistry,
  type SharedOptions,
  sharedOption,
} from "../options.js";
import { withStore } from "../with-store.js";

/** Japanese Excel opens a CSV in Shift_JIS, or in UTF-8 with a byte-order mark. */
const CSV_ENCODINGS = [...ENCODINGS, "UTF-8-BOM"] as const;

interface ReportOptions extends Omit<SharedOptions, "encoding">, DatabaseOptions {
  readonly encoding: (typeof CSV_ENCODINGS)[number];
  readonly out?: string;
  readonly user: string;
  readonly day?: Day;
  /** Its first day. */
  readonly month?: Day;
}

export function register(program: Command): void {
  program
    .command("report")
    .description(say(reportCommandText.report))
    .addArgument(new Argument("<code>", say(reportCommandText.code)).choices(REPORTS))
    .requiredOption("--user <code>", say(reportCommandText.user), (text) => text.toUpperCase())
    .addOption(new Option("--day <day>", say(reportCommandText.day)).argParser(toDay).conflicts("month"))
    .option("--month <month>", say(reportCommandText.month), toMonth)
    .option("--encoding <name>", say(fileText.csvEncoding), encodingAmong(CSV_ENCODINGS), "UTF-8")
    .option("--out <file>", say(fileText.csvOut))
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
  if (!sender) throw new Error("The registry was opened for a user that it lacks");
  const obstacle = obstacleTo({ sender, registry }, report);
  if (obstacle) throw wrongCall(reportCommandText.notOwner(report, reportCommandText[obstacle], sender.code));
  const periods = new Set(daysAskedFor(options).map((day) => periodOf(report, day)));

  const { output, compile } = DOCUMENTS[report];
  const parts = withStore(options, READ_ONLY, (store) =>
    [...periods].map((period) => compile({ sender, store, registry }, period)),
  );
  const layout = layouts.procedure("ZRP")?.outputs.get(output)?.layout;
  if (!layout) throw new Error(`ZRP has no output ${output}`);
  const csv = writeWholeCsv(layout, { ...parts[0], rows: parts.flatMap(({ rows }) => rows) });
  const bytes = encodeCsv(csv, options.encoding);
  if (options.out) writeUserFile(options.out, bytes);
  else process.stdout.write(bytes);
}

function encodeCsv(csv: string, encoding: ReportOptions["encoding"]): Buffer {
  if (encoding === "UTF-8-BOM") return Buffer.from(BYTE_ORDER_MARK + csv);
  return encoding === "UTF-8" ? Buffer.from(csv) : convertWireBytes(encodeEucJp(csv), encoding);
}

function daysAskedFor({ day, month }: ReportOptions): Day[] {
  if (day) return [day];
  if (!month) throw wrongCall(reportCommandText.givePeriod);
  return Array.from({ length: 31 }, (_, days) => addDays(month, days)).filter((one) =>
    one.startsWith(month.slice(0, 6)),
  );
}

function toDay(text: string): Day {
  const stamp = parseStamp(text);
  if (!stamp) throw new InvalidArgumentError(say(reportCommandText.giveDay));
  return dayOf(stamp);
}

function toMonth(text: string): Day {
  const [, year, month = ""] = /^(\d{4})[-/.年]?(\d\d?)月?$/.exec(text.normalize("NFKC")) ?? [];
  const stamp = parseStamp(`${year}-${month}-1`);
  if (!stamp) throw new InvalidArgumentError(say(reportCommandText.giveMonth));
  return dayOf(stamp);
}
