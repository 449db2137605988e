import type { ReportCode } from "../../registry/schema.js";
import { addDays, type Day, firstOfNextMonth } from "../../time/stamp.js";
import type { Services } from "../procedure.js";

const nextDay = (day: Day): Day => addDays(day, 1);
/** 実施日含め4日後: by then most loadings are confirmed or cancelled. */
const fourthDay = (day: Day): Day => addDays(day, 3);

const DUE_DAYS: Record<ReportCode, (day: Day) => Day> = {
  G01: nextDay,
  G02: nextDay,
  G11: firstOfNextMonth,
  G12: firstOfNextMonth,
  K04: fourthDay,
  K05: fourthDay,
  K06: fourthDay,
};

/** What a document covers: the day, or its month as yyyyMM. */
export function periodOf(report: ReportCode, day: Day): string {
  return DUE_DAYS[report] === firstOfNextMonth ? day.slice(0, 6) : day;
}

/** Today has something for a user's management document, so it falls due if the user subscribes to it. */
export function scheduleReport({ today, store, registry }: Services, report: ReportCode, user = ""): void {
  if (!registry.users.get(user)?.reports.includes(report)) return;
  const [reference, dueAt] = [`${periodOf(report, today)} ${user}`, `${DUE_DAYS[report](today)}0000`];
  store.tasks.schedule({ procedure: "ZRP", task: report, reference, user, dueAt });
}

export function schedulePortStatistics(context: Services, report: "K04" | "K05" | "K06", port: string): void {
  for (const { code } of context.registry.managersOfPort(port)) scheduleReport(context, report, code);
}
