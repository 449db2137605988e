import { Table } from "../database/table.js";

export const FAULT_KINDS = ["A0002", "A0006", "A0010", "A0011", "delay", "lose"] as const;

/** A fault that a tester has injected for the next messages that match. */
export interface Fault {
  readonly id: number;
  readonly fault: (typeof FAULT_KINDS)[number];
  /** Blank matches any. */
  readonly user: string;
  readonly procedure: string;
  readonly times: number;
  /** Of a delay, in real time. */
  readonly seconds: number;
}

export class Faults extends Table<Fault, "id"> {
  protected readonly name = "faults";

  pending(): Fault[] {
    return this.select("ORDER BY id");
  }

  /** Uses up one occurrence of the oldest fault that matches. */
  take(user: string, procedure: string): Fault | undefined {
    const clause = "WHERE user IN ('', @user) AND procedure IN ('', @procedure) ORDER BY id LIMIT 1";
    const [fault] = this.select(clause, { user, procedure });
    if (fault && fault.times > 1) this.update(fault, { times: fault.times - 1 });
    else if (fault) this.remove(fault);
    return fault;
  }

  clear(): void {
    this.run("DELETE FROM faults");
  }
}
