import { mkdirSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import type { Command } from "commander";
import { Centre } from "../../centre/centre.js";
import { errorCode, InputError, wrongCall } from "../../errors/input-error.js";
import { centreText } from "../../language/catalogue/centre.js";
import { serveText } from "../../language/catalogue/cli/serve.js";
import { playText } from "../../language/catalogue/given.js";
import { serverText } from "../../language/catalogue/server.js";
import type { Text } from "../../language/text.js";
import { Database, IN_MEMORY } from "../../store/database/database.js";
import { takeLock } from "../../store/database/file-lock.js";
import { withRemedy } from "../../store/database/storage-errors.js";
import { createStore, type Store } from "../../store/store.js";
import { Clock } from "../../time/clock.js";
import { Log } from "../../transports/log.js";
import { Spool } from "../../transports/spool/spool.js";
import { lockFolders } from "../../transports/spool/tree.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { EXIT } from "../exit.js";
import { asItWasRun, language, say } from "../language/say.js";
import { addListenerOptions, courierStarter, type ListenerOptions, startListeners } from "../listeners.js";
import {
  databaseFile,
  openLayouts,
  openRegistry,
  type SharedOptions,
  sharedOption,
  unusedRegistry,
} from "../options.js";
import { type ScenarioOptions, startFromScenario } from "../serve-scenario.js";
import { reloadOnSave } from "../watching/reload.js";

interface ServeOptions extends SharedOptions, ScenarioOptions, ListenerOptions {
  readonly once?: boolean;
}

/** Takes what closes something. The last opened is closed first. */
type OnClose = (close: () => unknown) => void;

export function register(program: Command): void {
  addListenerOptions(program.command("serve"))
    .description(say(serveText.serve))
    .addOption(sharedOption.spool())
    .addOption(sharedOption.db())
    .option("--once", say(serveText.once))
    .option("--scenario <dir>", say(playText.scenario))
    .option("--until <name>", say(playText.until))
    .addOption(sharedOption.registry())
    .addOption(sharedOption.layouts())
    .addOption(sharedOption.clock())
    .addOption(sharedOption.encoding())
    .addOption(sharedOption.strict())
    .addOption(sharedOption.user())
    .action(async (options: ServeOptions) => {
      const closers: (() => unknown)[] = [];
      try {
        await serve(options, (close) => closers.unshift(close));
      } catch (error) {
        if (!errorCode(error)) throw error;
        throw new InputError(withRemedy(serverText.cannotStart, error));
      } finally {
        for (const close of closers) await close();
      }
    });
}

async function serve(options: ServeOptions, onClose: OnClose): Promise<void> {
  if (options.until !== undefined && options.scenario === undefined) throw wrongCall(playText.untilAlone);
  const stop = stopSignal();
  const layouts = loadLayouts(options);
  const registry = openRegistry(layouts, options);
  const { folders, unlock } = lockFolders(options.spool);
  onClose(unlock);
  const store = openStore(databaseFile(options), onClose);
  const centre = new Centre({
    layouts,
    registry,
    store,
    clock: new Clock(options.clock),
    strict: options.strict,
    user: options.user,
  });
  const log = new Log((lines) => console.error(asItWasRun(lines)), language);
  startFromScenario(centre, log, options);
  const hasEmailServer = options.emailServer !== undefined;
  const spool = new Spool({ folders, centre, log, encoding: options.encoding, hasEmailServer });

  log.note(registryInUse(options));
  await startListeners({ centre, log, rejected: folders.rejected }, options, onClose);
  const startCourier = courierStarter({ centre, log }, options, onClose);
  await startCourier();
  if (!options.once) onClose(await reloadOnSave({ centre, log }, options, startCourier));
  log.note(serverText.ready(folders.inbox.path, folders.outbox.path));
  if (options.once) {
    process.exitCode = (await spool.drain(stop)) ? EXIT.success : EXIT.refused;
  } else {
    await spool.watch(stop);
    log.note(serverText.stopped);
  }
}

function registryInUse(options: ServeOptions): Text {
  const unused = unusedRegistry(options);
  if (unused) return centreText.unusedRegistry(unused);
  return options.registry === undefined ? serveText.demoRegistry : serveText.registry(options.registry);
}

/** Layouts load on first use. But the first answer should be quick. */
function loadLayouts(options: ServeOptions): Layouts {
  const layouts = openLayouts(options);
  layouts.record("inputHeader");
  return layouts;
}

/** Two servers on one database would take each other's outputs. */
function openStore(file: string, onClose: OnClose): Store {
  mkdirSync(dirname(file), { recursive: true });
  const store = createStore(new Database(file));
  onClose(store.close);
  if (file !== IN_MEMORY) {
    onClose(takeLock(`${realpathSync(file)}-lock`, serverText.databaseInUse(file)));
  }
  return store;
}

/** The handlers stay, as a terminal and npm each pass on the same Ctrl-C. */
function stopSignal(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => controller.abort());
  return controller.signal;
}
