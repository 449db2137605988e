import type { Sailing } from "../../generated/layouts.js";
import { Table } from "../database/table.js";
import { type ManifestKey, ON_MANIFEST } from "../manifest/manifests.js";
import { type Filing, ON_SAILING } from "./filings.js";

/** The seven items of an inquiry (船舶情報). A blank port stands for any. */
export type Route = Sailing & Pick<Filing, "dischargePort" | "dischargePortSuffix">;

const atPort = (port: string): string => `(@${port} = '' OR (${port} = @${port} AND ${port}Suffix = @${port}Suffix))`;

/** 出港前報告情報DB as the list inquiries read it. */
export class FilingLists extends Table<Filing, "billNumber"> {
  protected readonly name = "filings";

  /** Ocean B/Ls in ascending order, starting at `from`. Each is read only when it is needed. */
  *oceanBills(route: Route, from = ""): Generator<Filing> {
    const clause = `WHERE ${ON_SAILING} AND masterBillNumber = '' AND ${atPort("dischargePort")}`;
    const first = (comparison: ">=" | ">", billNumber: string): Filing | undefined =>
      this.select(`${clause} AND billNumber ${comparison} @billNumber ORDER BY billNumber LIMIT 1`, {
        ...route,
        billNumber,
      })[0];
    for (let bill = first(">=", from); bill; bill = first(">", bill.billNumber)) yield bill;
  }

  /** The ocean B/Ls that are filed for a carrier's port call, on any voyage. */
  oceanBillsFor(manifest: ManifestKey): Filing[] {
    return this.select(
      `WHERE ${ON_MANIFEST} AND masterBillNumber = '' ORDER BY voyage, carrier, loadingPort, loadingPortSuffix, billNumber`,
      manifest,
    );
  }

  /** The calls of a voyage for which something is filed, by loading port. */
  sailings(route: Route): Sailing[] {
    const sql = `SELECT DISTINCT vessel, voyage, carrier, loadingPort, loadingPortSuffix FROM filings
      WHERE vessel = @vessel AND voyage = @voyage AND carrier = @carrier
        AND ${atPort("loadingPort")} AND ${atPort("dischargePort")}
      ORDER BY loadingPort, loadingPortSuffix`;
    return this.query<Sailing>(sql, route);
  }
}
