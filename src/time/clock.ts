import { type Stamp, stampOfInstant } from "./stamp.js";

/** The centre's time: the host's, in JST, until it is set; it then stands still until it is set again. */
export class Clock {
  #fixed: Stamp | undefined;

  constructor(fixed?: Stamp) {
    this.#fixed = fixed;
  }

  now(): Stamp {
    return this.#fixed ?? stampOfInstant(new Date());
  }

  set(stamp: Stamp): void {
    this.#fixed = stamp;
  }
}
