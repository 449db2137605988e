import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";
import type { Output } from "./outputs.js";

export interface AddedStub {
  readonly id: number;
  readonly procedure: string;
  /** As it was written. */
  readonly entry: object;
  /** As the centre answers by it. */
  readonly script: object;
}

/** The stubs that a program or a request has added, beside the registry's. */
export class Stubs extends Table<AddedStub, "id"> {
  protected readonly name = "stubs";

  all(): AddedStub[] {
    return this.select("ORDER BY id");
  }

  newestFirst(procedure: string): AddedStub[] {
    return this.select("WHERE procedure = @procedure ORDER BY id DESC", { procedure });
  }

  clear(): void {
    this.run("DELETE FROM stubs");
  }
}

export interface ScriptedOutput extends Pick<Output, "recipient" | "outputCode" | "destination" | "bytes"> {
  readonly id: number;
  readonly dueAt: Stamp;
  /** Of the message that the stub answered. */
  readonly procedure: string;
  readonly user: string;
}

/** What stubs send later, until the clock reaches it. */
export class ScriptedOutputs extends Table<ScriptedOutput, "id"> {
  protected readonly name = "scriptedOutputs";

  nextDue(now: Stamp): ScriptedOutput | undefined {
    return this.select("WHERE dueAt <= @now ORDER BY dueAt, id LIMIT 1", { now })[0];
  }
}
