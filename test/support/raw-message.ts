import { assembleMessage, bodyText, headerItems } from "../../src/wire/header.js";
import { layouts } from "./test-centre.js";

/** An input of any procedure, line by line, as a gateway with tables of its own writes it. */
export function rawInput(user, procedure, lines, header = {}) {
  const fields = { procedure, user, idNumber: "001", password: "DEMOPASS", system: "2", ...header };
  return assembleMessage(headerItems(layouts, "input"), fields, bodyText(lines));
}

/** An output as a log of real traffic holds it. */
export function rawOutput(user, procedure, outputCode, lines, header = {}) {
  const fields = { procedure, user, outputCode, receivedAt: "202604011000", class: "R", destination: "Q", ...header };
  return assembleMessage(headerItems(layouts, "output"), { system: "2", ...fields }, bodyText(lines));
}

export const resultLine = (...slots) => slots.join("").padEnd(75);

/** Puts a half-width kana, which no document can carry to the wire, in place of the 〓 in a message. */
export function withBadCharacter(bytes) {
  const at = bytes.indexOf(Buffer.from([0xa2, 0xae]));
  return Buffer.concat([bytes.subarray(0, at), Buffer.from([0x8e, 0xb1]), bytes.subarray(at + 2)]);
}
