import type { ReportCode } from "../../../registry/schema.js";
import type { Services } from "../../procedure.js";

/** `sender` is the user whose document it is. */
export type Reading = Pick<Services, "sender" | "store" | "registry">;

/** Gathers a document's values for a day, or for a month as yyyyMM. */
export type Compile = (context: Reading, period: string) => { readonly rows: readonly object[] };

/** The rule of ZRP by which a document cannot be this user's. */
export function obstacleTo(
  { sender, registry }: Omit<Reading, "store">,
  report: ReportCode,
): "noBondedArea" | "noPort" | undefined {
  if (report.startsWith("G0") && !registry.areaManagedBy(sender.code)) return "noBondedArea";
  if (report.startsWith("K") && sender.ports.length === 0) return "noPort";
  return undefined;
}
