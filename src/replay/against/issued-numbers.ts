import type { Frame } from "../../wire/frames/frame.js";

/** Ten characters and a branch digit, which moves when a declaration is changed. */
const ISSUED = /^(?=.*\d)([A-Z0-9]{10})\d *$/;

const stemsIn = (lines: readonly string[]): string[] => lines.flatMap((line) => ISSUED.exec(line)?.[1] ?? []);

/** The real centre's numbers are not ours, so a later input must name ours in their place. */
export class IssuedNumbers {
  readonly #ours = new Map<string, string>();

  /** Pairs, in order, the numbers that each side's answers hold and that the input did not. */
  learn(input: Frame, real: readonly Frame[], ours: readonly Frame[]): void {
    const known = new Set([...stemsIn(input.body), ...this.#ours.keys(), ...this.#ours.values()]);
    const fresh = (frames: readonly Frame[]): string[] =>
      [...new Set(frames.flatMap(({ body }) => stemsIn(body)))].filter((stem) => !known.has(stem));
    const ourStems = fresh(ours);
    for (const [index, stem] of fresh(real).entries()) this.#ours.set(stem, ourStems[index] ?? stem);
  }

  inOurs(input: Frame): Frame {
    const translate = (line: string): string => {
      const [stem = ""] = stemsIn([line]);
      return line.replace(stem, this.#ours.get(stem) ?? stem);
    };
    return { ...input, body: input.body.map(translate) };
  }
}
