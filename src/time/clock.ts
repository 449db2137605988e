import { millisecondsOf, type Stamp, stampOfInstant } from "./stamp.js";

/** The centre's time: the host's, in JST, until it is set; it then stands still until it is set again or let run. */
export class Clock {
  readonly #start: Stamp | undefined;
  #fixed: Stamp | undefined;
  /** How far it is ahead of the host while it runs. */
  #leadMs = 0;

  constructor(fixed?: Stamp) {
    this.#start = fixed;
    this.#fixed = fixed;
  }

  /** Where it stands, or nothing while it runs. */
  get fixed(): Stamp | undefined {
    return this.#fixed;
  }

  get followsHost(): boolean {
    return !this.#fixed && this.#leadMs === 0;
  }

  now(): Stamp {
    return this.#fixed ?? stampOfInstant(new Date(Date.now() + this.#leadMs));
  }

  /** Without a stamp, it runs as it did before it was stopped. */
  set(stamp: Stamp | undefined): void {
    this.#fixed = stamp;
  }

  /** Lets it go on from where it stands. */
  run(): void {
    if (this.#fixed) this.#leadMs = millisecondsOf(this.#fixed) - Date.now();
    this.#fixed = undefined;
  }

  followHost(): void {
    this.#fixed = undefined;
    this.#leadMs = 0;
  }

  reset(): void {
    this.followHost();
    this.#fixed = this.#start;
  }
}
