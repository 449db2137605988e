import { type FSWatcher, watch } from "node:fs";
import { basename } from "node:path";

/**
 * Shortens the wait between two looks at a folder, where the file system gives events. Nothing depends on them.
 * chokidar is not used here: it examines and watches each file, which would slow a burst.
 */
export class Doorbell {
  readonly #folder: string | undefined;
  #watcher: FSWatcher | undefined;
  #wake: (() => void) | undefined;

  /** Without a folder, it only keeps time. */
  constructor(folder: string | undefined) {
    this.#folder = folder;
    this.#listen();
  }

  /** Ends at the next event, or when the time is up. */
  wait(milliseconds: number): Promise<void> {
    this.#listen();
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  close(): void {
    this.#watcher?.close();
    this.#watcher = undefined;
  }

  #listen(): void {
    const folder = this.#folder;
    if (this.#watcher || folder === undefined) return;
    try {
      this.#watcher = watch(folder, (_, name) => {
        // The folder itself has gone: the next wait listens to its successor.
        if (name === basename(folder)) this.close();
        this.#wake?.();
      }).on("error", () => this.close());
    } catch {
      // No events are to be had here, and the timer does the work.
    }
  }
}
