import { expect } from "vitest";
import { toDocument } from "../../src/wire/document.js";
import { readFrames } from "../../src/wire/frames/read-frames.js";
import { produced } from "./produced.js";

const SLOT = /([USREWMLA0]\d{4})-([A-Z0-9_ ]{4})-\d{4}/g;

/** Decodes an output from its wire bytes, and tells the coverage gate what they held. */
export function readOutput(layouts, bytes) {
  const [frame] = readFrames(layouts, bytes);
  expect(frame).toMatchObject({ direction: "output", defect: undefined, forgiven: [] });
  const { header, items } = toDocument(layouts, frame);

  produced.add(header.outputCode).add(`${header.procedure} ${frame.layout?.code}`);
  for (const [, code, itemId] of frame.body.join("\n").matchAll(SLOT)) {
    produced.add(code).add(`${header.procedure} ${code} ${itemId.trim()}`);
    // The ID as its layout declares it, if it carries its occurrence.
    for (const digits of [/\d$/, /\d\d$/])
      produced.add(`${header.procedure} ${code} ${itemId.trim().replace(digits, ({ length }) => "#".repeat(length))}`);
  }
  return { code: header.outputCode, to: header.user ?? "", header, items, lines: frame.body, bytes };
}

/** All the outputs of one message, decoded from their wire bytes. */
export class Reply {
  readonly exchange;
  readonly outputs;

  constructor(layouts, exchange) {
    this.exchange = exchange;
    this.outputs = exchange.outputs.map(({ bytes }) => readOutput(layouts, bytes));
  }

  static ofDueWork(layouts, exchanges) {
    for (const { crash } of exchanges) if (crash) throw crash;
    return new Reply(layouts, { outputs: exchanges.flatMap(({ outputs }) => outputs) });
  }

  /** The slots of the first output's result code, such as `["00000-0000-0000", "W9001-CNO -0002"]`. */
  get results() {
    return this.outputs[0].lines[0].match(SLOT) ?? [];
  }

  get warnings() {
    return this.results.slice(1);
  }

  /** The first output's items: those of the notice, or of an inquiry's answer. */
  get items() {
    return this.outputs[0].items;
  }

  /** Who got what, in order: `["*SATD 1ACAR", "SAS1080 1ACAR"]`. */
  get sent() {
    return this.outputs.map(({ code, to }) => `${code} ${to}`);
  }

  all(code, to = undefined) {
    return this.outputs.filter((output) => output.code === code && (!to || output.to === to));
  }

  /** The items of the one output with this code, to this user if one is named. */
  one(code, to = undefined) {
    const found = this.all(code, to);
    expect(found, `${code} among ${this.sent.join(", ")}`).toHaveLength(1);
    return found[0].items;
  }
}
