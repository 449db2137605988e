import type { Stamp } from "../../time/stamp.js";
import { equalities, Table } from "../database/table.js";

/** Names work that a procedure has left for later. */
export interface Task {
  readonly procedure: string;
  /** One of the names that the procedure gave to `defineProcedure`. */
  readonly task: string;
  /** What to work on, such as a declaration number. */
  readonly reference: string;
}

export interface ScheduledTask extends Task {
  readonly id: number;
  /** On whose behalf it runs. */
  readonly user: string;
  readonly dueAt: Stamp;
}

const IS_TASK = equalities(["procedure", "task", "reference"]);

/** Work that runs when the clock reaches it. */
export class Tasks extends Table<ScheduledTask, "id"> {
  protected readonly name = "tasks";

  /** A task is scheduled once: doing so again moves it. One that is due now runs right after the present message. */
  schedule({ procedure, task, reference, user, dueAt }: Omit<ScheduledTask, "id">): void {
    const scheduled = { procedure, task, reference, user, dueAt };
    // One that does not move keeps its turn among those of the same minute.
    if (this.count(`WHERE ${IS_TASK} AND user = @user AND dueAt = @dueAt`, scheduled) > 0) return;
    this.cancel(scheduled);
    this.insert(scheduled);
  }

  isScheduled(task: Task): boolean {
    return this.count(`WHERE ${IS_TASK}`, task) > 0;
  }

  cancel(task: Task): void {
    this.run(`DELETE FROM tasks WHERE ${IS_TASK}`, task);
  }

  nextDue(now: Stamp): ScheduledTask | undefined {
    return this.select("WHERE dueAt <= @now ORDER BY dueAt, id LIMIT 1", { now })[0];
  }
}
