import type { AwbKey } from "../air/awbs.js";
import type { Task } from "../centre/tasks.js";
import { Table } from "../database/table.js";

/**
 * `I` starts at carry-in. So does `Z`, a preliminary declaration, which no accident cancels; `U` starts on the vessel's
 * arrival, and `G` before it, when the manifest is submitted. `T` is preliminary too, but only its declarant starts it. `X`
 * follows an export declaration, and starts at every carry-in or correction until its task cancels it.
 */
export type Moment = "I" | "Z" | "U" | "G" | "T" | "X";

export interface AutomaticStart extends Task {
  /** A B/L number, or with `awbSide` an AWB number. */
  readonly billNumber: string;
  readonly awbSide: AwbKey["side"] | "";
  /** Who registered it. */
  readonly user: string;
  readonly moment: Moment;
  /** The bonded area whose carry-in starts it; blank for any. */
  readonly area: string;
  /** The port that a declaration of kind U or G names. */
  readonly dischargePort: string;
}

const OF_TASK = "WHERE procedure = @procedure AND task = @task AND reference = @reference";

/** 自動起動: tasks that wait for cargo, with one row for each B/L that has yet to come. */
export class AutomaticStarts extends Table<AutomaticStart, keyof Task | "billNumber"> {
  protected readonly name = "automaticStarts";

  ofBill(billNumber: string, awbSide: AutomaticStart["awbSide"] = ""): AutomaticStart[] {
    const clause = "WHERE billNumber = @billNumber AND awbSide = @awbSide ORDER BY procedure, task, reference";
    return this.select(clause, { billNumber, awbSide });
  }

  ofTask(task: Task): AutomaticStart[] {
    return this.select(OF_TASK, task);
  }

  cancel(task: Task): void {
    this.run(`DELETE FROM automaticStarts ${OF_TASK}`, task);
  }
}
