import { errorCode } from "../../errors/input-error.js";

/** What Windows answers while a writer or a virus scanner has a file open. */
const BUSY_CODES = ["EBUSY", "EPERM"];

/** Tells a file that is busy for a moment from one that stays so. */
export class Patience {
  readonly #milliseconds: number;
  #busy: { path: unknown; since: number } | undefined;

  constructor(milliseconds: number) {
    this.#milliseconds = milliseconds;
  }

  /** Whether to try again without a word. The time starts anew for each file. */
  bears(error: unknown): boolean {
    if (!BUSY_CODES.includes(errorCode(error) ?? "")) return false;
    const now = performance.now();
    const { path } = error as NodeJS.ErrnoException;
    if (!this.#busy || this.#busy.path !== path) this.#busy = { path, since: now };
    return now - this.#busy.since < this.#milliseconds;
  }

  renew(): void {
    this.#busy = undefined;
  }
}
