const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index, index + 1)).join("\n");

/** Short texts that stand for an enormous value, with what refuses each. */
export const BOMBS = {
  aliases: [
    `a0: &a0 [x]\n${lines(40, (a, b) => `a${b}: &a${b} [*a${a}, *a${a}, *a${a}]`)}`,
    /more than 250000 keys and values/,
  ],
  "empty lists": [
    `a0: &a0 []\n${lines(40, (a, b) => `a${b}: &a${b} [*a${a}, *a${a}]`)}`,
    /more than 250000 keys and values/,
  ],
  merges: [
    `a0: &a0 {k: v}\n${lines(40, (a, b) => `a${b}: &a${b} {<<: [*a${a}, *a${a}]}`)}`,
    /more than 250000 keys and values/,
  ],
  "a long text": [`a: &a ${"x".repeat(10_000)}\nb: [${"*a,".repeat(1000)}]`, /more than 7000000 characters/],
  "a cycle": ["header: {}\nitems: &a { b: [*a] }", /inside its own anchor/],
  "a cyclic merge": ["a: &a { <<: *a }", /inside its own anchor/],
  "a chain of aliases": [`a0: &a0 [x]\n${lines(100, (a, b) => `a${b}: &a${b} [*a${a}]`)}`, /more than 50 levels/],
  brackets: ["[".repeat(20_000) + "]".repeat(20_000), /more than 50 levels/],
  dashes: ["- ".repeat(20_000), /more than 50 levels/],
};
