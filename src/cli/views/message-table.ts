import { meaningsOf } from "../../inspection/explanation.js";
import type { FrameView, LineView } from "../../inspection/frame-view.js";
import { inspectionText, MESSAGE_HEADINGS } from "../../language/catalogue/cli/inspection.js";
import { checkText } from "../../language/catalogue/wire/checks.js";
import { joined, type Prose, phrase } from "../../language/text.js";
import { releaseOf } from "../../wire/layout/earlier-tables.js";
import { labelOf } from "../../wire/layout/lines.js";
import type { Finding } from "../../wire/results.js";
import type { Row } from "../columns.js";
import { say } from "../language/say.js";

const HEADER_NUMBER = "1";

/** A message as rows for a terminal. `!!` marks a defect in the row above, and `=>` explains a result code. */
export function messageTable({ frame, fields, headerFindings, lines }: FrameView): Row[] {
  const { layout, direction, forgiven, line } = frame;
  const release = releaseOf(layout);
  const headerRow = (key: string, name: Prose, value: string): Row => [`${line}`, HEADER_NUMBER, "", key, name, value];
  return [
    layout
      ? joined([inspectionText.titleOf(layout.code, layout.name, layout.title), inspectionText[direction]])
      : inspectionText.unknown(inspectionText[direction]),
    ...(forgiven.length > 0 ? [inspectionText.differs(joined(forgiven))] : []),
    ...(release ? [inspectionText.readBy(release)] : []),
    MESSAGE_HEADINGS,
    ...fields.flatMap(({ item, value }) => (value ? [headerRow(`header.${item.key}`, item.name, value)] : [])),
    // The fields of a defective header may be cut in the wrong places.
    ...(headerFindings.length > 0 ? [headerRow("header", inspectionText.wholeLine, frame.header)] : []),
    ...headerFindings.map(defectRow),
    ...lines.flatMap(lineRows),
  ];
}

function lineRows({ line, slot, value = say(inspectionText.ended), findings, results }: LineView): Row[] {
  const place = slot ? [`${slot.item.no}`, slot.item.id, labelOf(slot), slot.item.name] : ["", "", "?", ""];
  const meanings = results.map((result) => {
    const items = result.items.map(({ path, name }) => ` ${path} (${name})`).join(",");
    const occurrence = result.occurrence ? phrase`, ${checkText.occurrence(result.occurrence)}` : "";
    return phrase`  => ${result.code}${items}${occurrence}: ${joined(meaningsOf(result), result.listed.length > 0 ? " " : inspectionText.or)}`;
  });
  return [[`${line}`, ...place, value], ...findings.map(defectRow), ...meanings];
}

function defectRow({ code, text }: Finding): Row {
  return phrase`  !! ${code}: ${text}`;
}
