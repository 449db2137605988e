import { causeOf } from "../../errors/causes.js";
import { InputError } from "../../errors/input-error.js";
import { watchPaths } from "../../files/watch.js";
import { watchText } from "../../language/catalogue/watching.js";
import { scenarioPath } from "../../replay/folders.js";
import { printError } from "../language/say.js";
import type { SharedOptions } from "../options.js";
import { sourcesOf } from "./reload.js";

/** Runs now, and again after each save. A defective file ends one run; only a wrong first call ends the command. */
export async function runOnSave(
  run: () => void,
  given: readonly string[],
  options: SharedOptions & { out?: string; against?: string },
): Promise<void> {
  function attempt({ isFirst = false } = {}): void {
    try {
      run();
    } catch (error) {
      if (!(error instanceof InputError) || (isFirst && error.isWrongCall)) throw error;
      printError(error.text);
    }
    printError(watchText.waiting);
  }

  const stop = await watchPaths({
    paths: [...given.map(scenarioPath), ...sourcesOf(options), ...(options.against ? [options.against] : [])],
    except: options.out ? [options.out] : [],
    onChange: attempt,
    onError: (error) => printError(watchText.failed(causeOf(error))),
  });
  try {
    attempt({ isFirst: true });
  } catch (error) {
    await stop();
    throw error;
  }
}
