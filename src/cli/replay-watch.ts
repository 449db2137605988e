import { InputError, messageOf } from "../errors/input-error.js";
import { watchPaths } from "../files/watch.js";
import { watchText } from "../language/catalogue/watching.js";
import { scenarioPath } from "../replay/folders.js";
import { Log } from "../transports/log.js";
import type { SharedOptions } from "./options.js";
import { sourcesOf } from "./reload.js";

/** Runs now, and again after each save. A defective file ends one run; only a wrong first call ends the command. */
export async function runOnSave(
  run: () => void,
  given: readonly string[],
  options: SharedOptions & { out?: string; against?: string },
): Promise<void> {
  const log = new Log(console.error);
  function attempt({ isFirst = false } = {}): void {
    try {
      run();
    } catch (error) {
      if (!(error instanceof InputError) || (isFirst && error.isWrongCall)) throw error;
      console.error(error.text[log.language]);
    }
    log.note(watchText.waiting);
  }

  const stop = await watchPaths({
    paths: [...given.map(scenarioPath), ...sourcesOf(options), ...(options.against ? [options.against] : [])],
    except: options.out ? [options.out] : [],
    onChange: attempt,
    onError: (error) => log.note(watchText.failed(messageOf(error))),
  });
  try {
    attempt({ isFirst: true });
  } catch (error) {
    await stop();
    throw error;
  }
}
