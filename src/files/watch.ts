import { statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";

/** An editor saves in several steps, and a checkout changes many files. */
const QUIET_MS = 150;
const UNWATCHED = /^(\.|node_modules$)|~$/;

export interface Watching {
  /** Files, and folders with all below them. */
  readonly paths: readonly string[];
  /** Folders that the watcher's owner writes itself. */
  readonly except?: readonly string[];
  onChange(): void;
  onError(error: unknown): void;
}

/** Resolves, once no change can be missed, to what ends the watching. */
export async function watchPaths({ paths, except = [], onChange, onError }: Watching): Promise<() => Promise<void>> {
  const { watch } = await import("chokidar");
  const roots = paths.map((path) => resolve(path));
  // A file is watched through its folder, since saving may delete it and make another.
  const folders = roots.map((root) =>
    statSync(root, { throwIfNoEntry: false })?.isDirectory() ? root : dirname(root),
  );
  const isWatched = (path: string): boolean =>
    roots.some((root) => stepsFrom(root, path)?.every((step) => !UNWATCHED.test(step))) &&
    !except.some((folder) => stepsFrom(folder, path));

  let timer: NodeJS.Timeout | undefined;
  const watcher = watch([...new Set(folders)], {
    ignoreInitial: true,
    ignored: (path) => !folders.includes(resolve(path)) && !isWatched(path),
  });
  watcher.on("error", onError).on("all", () => {
    clearTimeout(timer);
    timer = setTimeout(onChange, QUIET_MS);
  });
  await new Promise<void>((ready) => watcher.once("ready", ready));
  return () => {
    clearTimeout(timer);
    return watcher.close();
  };
}

/** The names that lead down from a folder to a path; undefined if it lies elsewhere. */
function stepsFrom(folder: string, path: string): string[] | undefined {
  const way = relative(folder, path);
  const steps = way.split(sep).filter(Boolean);
  return isAbsolute(way) || steps[0] === ".." ? undefined : steps;
}
