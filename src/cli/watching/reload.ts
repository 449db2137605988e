import type { Centre } from "../../centre/centre.js";
import { causeOf } from "../../errors/causes.js";
import { InputError } from "../../errors/input-error.js";
import { watchPaths } from "../../files/watch.js";
import { watchText } from "../../language/catalogue/watching.js";
import type { Log } from "../../transports/log.js";
import { openLayouts, openRegistry, type SharedOptions } from "../options.js";

type Sources = Pick<SharedOptions, "layouts" | "registry">;

/** The user's own files that set a centre up. */
export const sourcesOf = ({ registry, layouts }: Sources): string[] =>
  [registry, layouts].flatMap((path) => path || []);

/** Loads the registry and the layouts again when either is saved: both or neither, as each refers to the other. */
export async function reloadOnSave(
  { centre, log }: { centre: Centre; log: Log },
  options: Sources,
  afterReload: () => Promise<void>,
): Promise<() => unknown> {
  const paths = sourcesOf(options);
  if (paths.length === 0) return () => {};

  async function reload(): Promise<void> {
    try {
      const layouts = openLayouts(options);
      const fromScenarios = centre.registry.files.slice(1);
      centre.reconfigure({
        layouts,
        registry: openRegistry(layouts, options, ...fromScenarios),
      });
    } catch (error) {
      if (!(error instanceof InputError)) return log.crash(watchText.kept, error);
      log.note(watchText.kept);
      for (const line of error.text[log.language].split("\n")) log.note(line);
      return;
    }
    await afterReload();
    log.note(watchText.reloaded(paths.join(", ")));
  }
  return watchPaths({ paths, onChange: reload, onError: (error) => log.note(watchText.failed(causeOf(error))) });
}
