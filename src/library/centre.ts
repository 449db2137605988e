import * as z from "zod";
import { Centre as Engine, type Exchange } from "../centre/centre.js";
import {
  addFault,
  advanceClock,
  readTime,
  resetCentre,
  restoreSnapshot,
  setClock,
  takeSnapshot,
} from "../centre/control/state.js";
import { addStub } from "../centre/control/stubs.js";
import { InputError } from "../errors/input-error.js";
import { libraryText } from "../language/catalogue/library.js";
import type { Language } from "../language/text.js";
import { giveStage } from "../replay/given/given.js";
import { givenValues } from "../replay/given/stages.js";
import { playLive } from "../replay/play-live.js";
import { reasonsOf, type JournalEntry as StoredEntry } from "../store/centre/journal.js";
import { Database, IN_MEMORY } from "../store/database/database.js";
import { createStore } from "../store/store.js";
import { Clock } from "../time/clock.js";
import { formatStamp } from "../time/stamp.js";
import { readFrame } from "../wire/frames/read-frames.js";
import {
  centreOptions,
  checked,
  checkedBytes,
  faultArgument,
  journalFilter,
  playOptions,
  speaking,
} from "./arguments.js";
import { piecesOf, readOutput, writeMessage } from "./messages.js";
import { layoutsOf, registryOf } from "./setup.js";
import type { Centre, CentreOptions, JournalEntry, Message, Output, Reply } from "./types.js";

const ORIGIN = "library";

/** An empty centre in memory, which shares no state with any other. */
export function createCentre(options: CentreOptions = {}): Centre {
  const methods = Object.entries(speaking(options, () => centreFor(options)));
  const spoken = methods.map(([name, method]) => [
    name,
    (...given: unknown[]) => speaking(options, () => method(...given)),
  ]);
  return Object.fromEntries(spoken);
}

function centreFor(options: CentreOptions): Centre {
  const { clock, strict, language = "en" } = checked(centreOptions, options, "options");
  const setup = { layouts: layoutsOf(options), registry: registryOf(options) };
  let engine: Engine | undefined = new Engine({
    ...setup,
    clock: new Clock(clock === undefined ? undefined : readTime(clock)),
    store: createStore(new Database(IN_MEMORY)),
    strict,
  });

  function open(): Engine {
    if (!engine) throw new InputError(libraryText.closed);
    return engine;
  }

  return {
    send: (message) => send(open(), message, language),
    given: (stage, values = {}) => {
      const { given, exchanges } = giveStage(
        open(),
        checked(z.string(), stage, "stage"),
        checked(givenValues, values, "values"),
      );
      markDelivered(open(), exchanges);
      return given;
    },
    play: (folder, options = {}) => {
      const { until } = checked(playOptions, options, "options");
      const { exchanges } = playLive(open(), checked(z.string(), folder, "folder"), until);
      markDelivered(open(), exchanges);
      return exchanges.map(({ entry }) => describeEntry(open(), entry, language));
    },
    now: () => formatStamp(open().clock.now()),
    setClock: (time) => handOver(open(), setClock(open(), checked(z.string(), time, "time"))),
    advanceClock: (span) => handOver(open(), advanceClock(open(), checked(z.string(), span, "span"))),
    addFault: (fault) => void addFault(open(), checked(faultArgument, fault, "fault")),
    clearFaults: () => open().store.faults.clear(),
    addStub: (stub) => void addStub(open(), JSON.stringify(stub) ?? "", "stub", "."),
    clearStubs: () => open().store.stubs.clear(),
    journal: (filter = {}) => {
      const pages = open().store.journal.pages(checked(journalFilter, filter, "filter"));
      return [...pages].flat().map((entry) => describeEntry(open(), entry, language));
    },
    snapshot: () => takeSnapshot(open()),
    restore: (snapshot) => restoreSnapshot(open(), checkedBytes(snapshot)),
    reset: () => {
      resetCentre(open());
      open().reconfigure(setup);
    },
    close: () => {
      engine?.store.close();
      engine = undefined;
    },
  };
}

function send(engine: Engine, message: Message | Uint8Array, language: Language): Reply {
  const { layouts, registry } = engine;
  const bytes = ArrayBuffer.isView(message) ? message : writeMessage(layouts, registry, message);
  const [piece, ...others] = piecesOf(layouts, bytes);
  if (others.length > 0) {
    throw new InputError(libraryText.several(others.length + 1));
  }
  // No timer runs here, so a reply also carries what fell due before its message, and at once after it.
  const before = engine.catchUp();
  const exchange = engine.receive(readFrame(layouts, piece), ORIGIN, "http");
  const outputs = handOver(engine, [exchange, ...before, ...engine.catchUp()]);
  return { ...verdictOf(exchange.entry, language), outputs, emails: describeEmails(exchange.emails) };
}

function verdictOf(entry: StoredEntry, language: Language): Omit<Reply, "outputs" | "emails"> {
  const { accepted, resultCode, failedUnits } = entry;
  return { accepted, resultCode, reasons: reasonsOf(entry).map((reason) => reason[language]), failedUnits };
}

/** The caller takes every output, whatever route the registry gives it, so none is left for SYG to find. */
function markDelivered(engine: Engine, exchanges: readonly Exchange[]): Exchange["outputs"] {
  const outputs = exchanges.flatMap((exchange) => exchange.outputs);
  for (const output of outputs) if (!output.delivered) engine.store.outputs.markDelivered(output);
  return outputs;
}

function handOver(engine: Engine, exchanges: readonly Exchange[]): Output[] {
  return decodeOutputs(engine, markDelivered(engine, exchanges));
}

function describeEntry(engine: Engine, entry: StoredEntry, language: Language): JournalEntry {
  const { id, origin, procedure, sender, fault, scripted, message } = entry;
  const receivedAt = formatStamp(entry.receivedAt);
  const outputs = decodeOutputs(engine, engine.store.outputs.ofEntry(id));
  const emails = describeEmails(engine.store.outputs.emailsOfEntry(id));
  return {
    id,
    receivedAt,
    origin,
    procedure,
    sender,
    ...verdictOf(entry, language),
    fault,
    scripted,
    message,
    outputs,
    emails,
  };
}

function decodeOutputs({ layouts }: Engine, outputs: Exchange["outputs"]): Output[] {
  return outputs.map(({ bytes }) => readOutput(layouts, bytes));
}

function describeEmails(emails: Exchange["emails"]): Reply["emails"] {
  return emails.map(({ emailAddress, bytes }) => ({ to: emailAddress, bytes }));
}
