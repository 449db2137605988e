import type { Centre } from "../../centre/centre.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import { entryText, sequenceText } from "../../language/catalogue/console/journal.js";
import { joined, type Text } from "../../language/text.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import type { Output } from "../../store/centre/outputs.js";
import { outcomeOf } from "../entry.js";
import { messagePath, outputPath } from "../paths.js";
import { nameOf } from "../pieces.js";

const KINDS_SHOWN = 12;

/** One row of a sequence diagram. */
export interface Arrow {
  /** Set on the first row of each entry. */
  readonly entry?: JournalEntry;
  /** The other end is the centre. Without a user, the row is a note on the centre. */
  readonly user?: string | undefined;
  readonly code: string;
  readonly name: Text | undefined;
  readonly remark: Text;
  readonly tone: string;
  readonly path: string;
}

/** An entry's message, and then its outputs. Those of one code to one user share an arrow. */
export function arrowsOf({ layouts, store }: Centre, entry: JournalEntry): Arrow[] {
  const { id, procedure, sender, message, scripted, fault } = entry;
  const { tone, words } = outcomeOf(entry);
  const remarks = [!message && sequenceText.fellDue, tone !== "good" && words, scripted && entryText.scripted];
  const input = {
    entry,
    user: message ? sender || "—" : undefined,
    code: procedure,
    name: nameOf(layouts.procedure(procedure)),
    remark: joined([...remarks, fault && entryText.injected(fault)]),
    tone,
    path: messagePath(id),
  };

  const kinds = new Map<string, { first: Output; count: number }>();
  for (const output of store.outputs.answering(id)) {
    const key = `${output.recipient} ${output.outputCode}`;
    const { first = output, count = 0 } = kinds.get(key) ?? {};
    kinds.set(key, { first, count: count + 1 });
  }
  const outputs = [...kinds.values()].slice(0, KINDS_SHOWN).map(({ first, count }) => ({
    user: first.recipient || "—",
    code: first.outputCode,
    name: nameOf(layouts.output(first.outputCode)),
    remark: joined([count > 1 && `×${count}`]),
    tone: "plain",
    path: outputPath(first),
  }));
  const hidden = kinds.size - outputs.length;
  const more = {
    code: "",
    name: undefined,
    remark: frameText.more(hidden),
    tone: "plain",
    path: `${input.path}#outputs`,
  };
  return [input, ...outputs, ...(hidden > 0 ? [more] : [])];
}
