import { expect, test } from "vitest";
import { TestCentre } from "../../support/test-centre.js";

test("the notice echoes both texts", () => {
  const reply = new TestCentre().accepts("1ABRK", "TCC", { text1: "HELLO", text2: "WORLD" });
  expect(reply.sent).toEqual(["*CTCC 1ABRK"]);
  expect(reply.outputs[0].lines).toEqual(["00000-0000-0000".padEnd(75), "HELLO".padEnd(50), "WORLD".padEnd(50)]);
});

test("Y adds a print output after the notice", () => {
  const reply = new TestCentre().accepts("1ABRK", "TCC", { text1: "HELLO", print: "Y" });
  expect(reply.sent).toEqual(["*CTCC 1ABRK", "CZZ0010 1ABRK"]);
  expect(reply.outputs[1].header).toMatchObject({ class: "P", division: "001", last: "E", destination: "Q" });
  expect(reply.one("CZZ0010")).toEqual({ text1: "HELLO", text2: "" });
});
