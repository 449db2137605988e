const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

interface Terminal {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** A count on one line, shown only on a terminal and only once the work has proved long. */
export class Progress {
  readonly #terminal: Terminal;
  #nextDraw = performance.now() + QUIET_MS;
  #isShown = false;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  show(done: number, total: number): void {
    if (!this.#terminal.isTTY || performance.now() < this.#nextDraw) return;
    this.#terminal.write(`${CLEAR_LINE}${done} of ${total} messages`);
    this.#nextDraw = performance.now() + REDRAW_MS;
    this.#isShown = true;
  }

  /** Makes way for other output. */
  clear(): void {
    if (this.#isShown) this.#terminal.write(CLEAR_LINE);
    this.#isShown = false;
  }
}
