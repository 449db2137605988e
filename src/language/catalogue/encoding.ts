import type { Text } from "../text.js";

/** Why an encoding cannot be told for sure. */
export const doubtText = {
  GBK: { en: "It looks like Chinese GBK.", ja: "中国語の GBK のようです。" },
  "Windows-1252": {
    en: "It looks like Windows-1252, with an accented letter or a curly quote.",
    ja: "アクセント付きの文字や曲がった引用符を含む Windows-1252 のようです。",
  },
  damagedUtf8: { en: "It looks like UTF-8 with a stray byte.", ja: "不正なバイトが混じった UTF-8 のようです。" },
  unknown: {
    en: "It is not UTF-8, nor clearly Shift_JIS or EUC-JP.",
    ja: "UTF-8 ではなく、Shift_JIS とも EUC-JP とも断定できません。",
  },
} satisfies Record<string, Text>;
