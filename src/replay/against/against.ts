import { Centre } from "../../centre/centre.js";
import { withoutPasswords, withPasswords } from "../../centre/credentials.js";
import { InputError, wrongCall } from "../../errors/input-error.js";
import { againstText } from "../../language/catalogue/against.js";
import { compose, type Text, verbatim } from "../../language/text.js";
import { buildRegistry } from "../../registry/load.js";
import { reasonsOf } from "../../store/centre/journal.js";
import { Database, IN_MEMORY } from "../../store/database/database.js";
import { createStore } from "../../store/store.js";
import { Clock } from "../../time/clock.js";
import { readFrames } from "../../wire/frames/read-frames.js";
import { isFolder } from "../folders.js";
import type { Base } from "../scenario.js";
import { compareAnswers } from "./compare.js";
import { IssuedNumbers } from "./issued-numbers.js";
import { Offers } from "./offers.js";
import { type Conversation, readTraffic } from "./traffic.js";

export interface AgainstReport {
  readonly lines: readonly Text[];
  readonly isAlike: boolean;
}

/** Replays a user's real traffic on a fresh centre, and tells where its answers differ from the real ones. */
export function replayAgainst(
  { layouts, registry: registryFile, clock, strict, user }: Base,
  folder: string,
): AgainstReport {
  if (!isFolder(folder)) throw wrongCall(againstText.noFolder(folder));
  const { conversations, unpairedOutputs, otherFiles } = readTraffic(layouts, folder);
  const answered = conversations.filter(({ answers }) => answers.length > 0);
  if (answered.length === 0) throw new InputError(againstText.noPairs(folder));

  const [registry, store] = [buildRegistry(layouts, ...[registryFile].flat()), createStore(new Database(IN_MEMORY))];
  const centre = new Centre({
    user,
    layouts,
    registry,
    store,
    strict,
    clock: new Clock(answered[0]?.time ?? clock),
  });
  const [offers, numbers] = [new Offers(), new IssuedNumbers()];
  try {
    const differing = conversations.map((one) => replay(centre, one, offers, numbers)).filter(({ length }) => length);
    const unanswered = conversations.length - answered.length;
    const summary = againstText.summary(answered.length, differing.length, unanswered, unpairedOutputs);
    const lines = [...otherFiles.map(againstText.notMessage), ...differing.flat(), summary, ...offers.lines()];
    return { lines, isAlike: differing.length === 0 };
  } finally {
    store.close();
  }
}

function replay(
  centre: Centre,
  { input, answers, time }: Conversation,
  offers: Offers,
  numbers: IssuedNumbers,
): Text[] {
  const { layouts, registry } = centre;
  if (time) centre.clock.set(time);
  // The real password goes no further. The registry's takes its place, unless the real centre refused it too.
  const masked = withoutPasswords(layouts, registry, numbers.inOurs(input.frame), true);
  const wasWrong = answers[0]?.frame.body[0]?.startsWith(layouts.sharedRule("systemCodes", "passwordWrong").code);
  const { entry, outputs } = centre.receive(wasWrong ? masked : withPasswords(layouts, registry, masked), input.file);
  if (answers.length === 0) return [];

  const ours = outputs
    .filter(({ destination }) => destination === "Q")
    .flatMap(({ bytes }) => readFrames(layouts, bytes));
  numbers.learn(
    input.frame,
    answers.map(({ frame }) => frame),
    ours,
  );
  const differences = compareAnswers({
    layouts,
    offers,
    procedure: entry.procedure,
    input: masked,
    real: answers,
    ours,
  });
  if (differences.length === 0) return [];
  const details = [...differences, ...reasonsOf(entry)];
  return [
    verbatim(`${input.file}:${input.frame.line}: ${entry.sender} ${entry.procedure}`),
    ...details.map((detail) => compose((language) => `  ${detail[language]}`)),
  ];
}
