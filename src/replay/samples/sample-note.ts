import { sampleText } from "../../language/catalogue/cli/sample.js";
import { sentences, type Text } from "../../language/text.js";
import { formatStamp } from "../../time/stamp.js";
import { DEFAULT_START } from "../scenario.js";
import { codesBefore, type Sample } from "./sample-of.js";

/** What must hold for a sample to be accepted. */
export function sampleNote(sample: Sample): Text {
  const codes = codesBefore(sample);
  const time = [...sample.before, sample].findLast(({ clock }) => clock)?.clock ?? formatStamp(DEFAULT_START);
  const isDated = /"20\d{6}"/.test(JSON.stringify(sample.message.items));
  return sentences(
    codes.length > 0 ? sampleText.after(codes, sample.message.header.procedure) : sampleText.alone,
    sample.registry && sampleText.needsEntries(Object.keys(sample.registry).join(", ")),
    isDated && sampleText.datedAt(time),
  );
}
