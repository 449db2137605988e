import fc from "fast-check";
import { expect, test } from "vitest";
import { trimPadding } from "../../src/wire/characters.js";

test("only the spaces at the end are padding, in a line of any width", () => {
  const part = fc.constantFrom("A", " ", "  ", " ".repeat(30), " ".repeat(2500), "\t", "\u3000");
  const line = fc.array(part, { maxLength: 6 }).map((parts) => parts.join(""));
  const trims = fc.property(line, (text) => {
    expect(trimPadding(text)).toBe(text.slice(0, [...text].findLastIndex((character) => character !== " ") + 1));
  });
  fc.assert(trims, { numRuns: 500 });
});
