import { type Stamp, stampOfInstant } from "./stamp.js";

/** The centre's time: the host's, in JST, until it is set; it then stands still until it is set again. */
export class Clock {
  readonly #start: Stamp | undefined;
  #fixed: Stamp | undefined;

  constructor(fixed?: Stamp) {
    this.#start = fixed;
    this.#fixed = fixed;
  }

  /** Where it stands, or nothing while it follows the host. */
  get fixed(): Stamp | undefined {
    return this.#fixed;
  }

  now(): Stamp {
    return this.#fixed ?? stampOfInstant(new Date());
  }

  /** Without a stamp, it follows the host again. */
  set(stamp: Stamp | undefined): void {
    this.#fixed = stamp;
  }

  reset(): void {
    this.#fixed = this.#start;
  }
}
