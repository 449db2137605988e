import { type Field, Parser, Stringifier } from "@evologi/fixed-width";
import iconv from "iconv-lite";
import { checkForm } from "../src/centre/admission.js";
import { validateOutput } from "../src/inspection/validation.js";
import { IN_MEMORY } from "../src/store/database/database.js";
import { readBody } from "../src/wire/body.js";
import { LINE_END } from "../src/wire/characters.js";
import { checkInput } from "../src/wire/checks.js";
import { fromDocument, toDocument } from "../src/wire/document.js";
import type { Frame } from "../src/wire/frames/frame.js";
import { readFrames } from "../src/wire/frames/read-frames.js";
import { headerItems } from "../src/wire/header.js";
import { linesOf } from "../src/wire/layout/lines.js";
import type { ProcedureLayout } from "../src/wire/layout/model.js";
import { atLeast, type Figure, inTurns, serials, time } from "./measure.js";
import { cargo, layouts, registry, SampleCentre, sample } from "./samples.js";

const MESSAGES = 200;
const ROUNDS = 51;
const PAGE = 50;
/** Text without kana is looked up in a dictionary, since it might be Chinese. */
const REMARKS = { "Japanese text": "割れ物につき、取扱いに注意してください。", "kanji alone": "陶磁器製食器 取扱注意" };

export function codec(): Figure[] {
  const mfr = sample("05-mfr");
  const centre = new SampleCentre(IN_MEMORY);
  centre.sendAll(serials(PAGE).map((serial) => mfr(cargo(serial))));
  const list = centre.send(sample("07-imi")())[0]?.outputs[0]?.bytes ?? Buffer.alloc(0);
  const withText = Object.entries(REMARKS).map(
    ([kind, remarks]) => compare(`MFR with ${kind}`, mfr({ remarks }), decodeInput, 2).decoding,
  );
  const inAscii = [compare("MFR", mfr(), decodeInput, 3), compare("SAS085", list, decodeOutput, 3)];
  return [...inAscii.map(({ decoding }) => decoding), ...withText, ...inAscii.map(({ encoding }) => encoding)];
}

/** All that the centre does with an input before it runs the procedure, but for looking up the sender. */
function decodeInput(frame: Frame): object {
  const layout = frame.layout as ProcedureLayout;
  const values = readBody(layout.nodes, frame.body);
  const defects = checkInput(layouts, layout, { lines: frame.body, values }, registry);
  if (checkForm(layouts, frame, true) || defects.length > 0) throw new Error("The sample input is defective");
  return values;
}

/** What `naccs decode` does with an output. */
function decodeOutput(frame: Frame): object {
  if (validateOutput(layouts, frame).length > 0) throw new Error("The sample output is defective");
  return toDocument(layouts, frame);
}

function compare(name: string, message: Buffer, decode: (frame: Frame) => object, decodingBound: number) {
  const [frame] = readFrames(layouts, message) as [Frame];
  const document = toDocument(layouts, frame);
  const ourDecode = (): object[] => readFrames(layouts, message).map(decode);
  const ourEncode = (): Buffer => fromDocument(layouts, document);

  // The library knows no nesting and no line ends between items, so it gets the message as one flat record.
  const options = { fields: fieldsOf(frame), eol: LINE_END };
  const [parser, stringifier] = [new Parser<object>(options), new Stringifier(options)];
  const flat = iconv.encode(frame.header + frame.body.join("") + LINE_END, "euc-jp");
  const theirDecode = (): object[] => [...parser.write(iconv.decode(flat, "euc-jp"))];
  const [record = {}] = theirDecode();
  const theirEncode = (): Buffer => iconv.encode(stringifier.write(record), "euc-jp");
  if (!ourEncode().equals(message) || !theirEncode().equals(flat)) throw new Error(`${name} does not round-trip`);

  const figure = (work: string, ours: () => unknown, theirs: () => unknown, bound: number): Figure => {
    const timed = (one: () => unknown) => (): number => time(() => serials(MESSAGES).forEach(one));
    const [ourTime, theirTime] = inTurns(ROUNDS, timed(ours), timed(theirs));
    const rate = (milliseconds: number): string =>
      ((options.fields.length * MESSAGES) / milliseconds / 1000).toFixed(1);
    const measured = `${rate(ourTime)} million items/s; the library ${rate(theirTime)}`;
    return { work: `${work} ${name}`, measured, target: atLeast(theirTime / ourTime, bound) };
  };
  return {
    decoding: figure("Decode", ourDecode, theirDecode, decodingBound),
    encoding: figure("Encode", ourEncode, theirEncode, 2),
  };
}

function fieldsOf({ direction, layout, body }: Frame): Field[] {
  const slots = linesOf(layout?.nodes ?? []).slice(0, body.length);
  // The library counts characters, not bytes.
  const items = slots.map(({ item }, index) => ({ ...item, width: body[index]?.length ?? 0 }));
  return [...headerItems(layouts, direction), ...items].map(({ key, width, attr }, index) => ({
    property: `${key}${index}`,
    width,
    align: attr === "n" ? "right" : "left",
  }));
}
