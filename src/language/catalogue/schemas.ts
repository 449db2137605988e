import type * as z from "zod";
import type { Text } from "../text.js";

export const schemaText = {
  lineCount: { en: "Expected a number of lines", ja: "行数を指定してください" },
  pathOrEntries: {
    en: "Expected a file's path, or entries to add",
    ja: "ファイルのパスか、追加する内容を指定してください",
  },
  noDelay: {
    en: "A call returns at once, so nothing can be delayed. Inject a delay in `naccs serve`",
    ja: "呼出しはすぐに戻るため、遅延させられません。遅延は `naccs serve` に注入してください",
  },
  code: (length: number, example: string): Text => ({
    en: `Expected ${length} capitals or digits, such as ${example}`,
    ja: `${example} のように、${length}桁の英大文字または数字を指定してください`,
  }),
  time: { en: "Expected a time such as 0830 or 8:30", ja: "0830 や 8:30 のように時刻を指定してください" },
  day: {
    en: "Expected a real date, year first, such as 2026-04-01",
    ja: "2026-04-01 のように、実在する日付を年から指定してください",
  },
  atMost: (width: number): Text => ({
    en: `Expected at most ${width} characters`,
    ja: `${width}文字以内で指定してください`,
  }),
  capitals: {
    en: "Expected capitals, digits and plain punctuation",
    ja: "英大文字、数字、半角の記号で指定してください",
  },
  minutes: { en: "Expected a number of minutes", ja: "分の数を指定してください" },
  itemNumber: { en: "Expected an item number from 1 to 10", ja: "1から10までの項目番号を指定してください" },
  password: { en: "Expected one to eight ASCII characters", ja: "1〜8文字のASCII文字を指定してください" },
  idNumbers: { en: "Expected at least one ID number", ja: "識別番号を1つ以上指定してください" },
  days: { en: "Expected 1 to 99 days", ja: "1から99までの日数を指定してください" },
  period: { en: "Expected `until` to be no earlier than `from`", ja: "`until` には `from` 以降の日を指定してください" },
  decimal: (digits: number, decimals: string, example: string): Text => ({
    en: `Expected up to ${digits} digits and ${decimals} decimals, such as ${example}`,
    ja: `${example} のように、整数部${digits}桁以内の数を指定してください`,
  }),
  itemCode: {
    en: "Expected the first digits of an item code, such as 6205",
    ja: "6205 のように、品目コードの先頭の数字を指定してください",
  },
  taxType: {
    en: "Expected a tax type such as F2. A and D are taken",
    ja: "F2 のように税の種別を指定してください。AとDは使えません",
  },
  rate: { en: "Expected a rate above 0", ja: "0より大きいレートを指定してください" },
  corporateNumber: {
    en: "Expected 13 digits, or 17 with a branch",
    ja: "13桁（枝番付きは17桁）の数字を指定してください",
  },
  stamp: {
    en: "Expected a real date and time, year first, such as 2026-04-01T10:00",
    ja: "2026-04-01T10:00 のように、実在する日時を年から指定してください",
  },
  clockStep: {
    en: "Expected a real date and time, year first, such as 2026-04-01T10:00, or a span such as +2d, +3h or +1d30m",
    ja: "2026-04-01T10:00 のような実在する日時か、+2d、+3h、+1d30m のような経過時間を指定してください",
  },
  wholeNumber: { en: "Expected a whole number", ja: "整数を指定してください" },
  positive: { en: "Expected a number above 0", ja: "1以上の数を指定してください" },
  key: { en: "Expected a camelCase key", ja: "camelCase のキーを指定してください" },
  procedureCode: {
    en: "Expected three to five capitals or digits",
    ja: "3〜5桁の英大文字または数字を指定してください",
  },
  resultCode: {
    en: "Expected a class letter and four digits, such as E9001",
    ja: "E9001 のように、区分の英字1桁と数字4桁を指定してください",
  },
  pattern: { en: "Expected a regular expression", ja: "正規表現を指定してください" },
  itemId: { en: "Expected up to four capitals or digits", ja: "4桁までの英大文字または数字を指定してください" },
  layoutCode: { en: "Expected six capitals or digits", ja: "6桁の英大文字または数字を指定してください" },
  outputCode: { en: "Expected seven capitals or digits", ja: "7桁の英大文字または数字を指定してください" },
};

const KINDS: Readonly<Record<string, string>> = {
  string: "文字列",
  number: "数値",
  int: "整数",
  boolean: "true または false",
  array: "リスト",
  object: "キーと値の組",
  record: "キーと値の組",
};

/** Zod words its own checks in English. Its Japanese speaks of programmers' types, so ours is here. */
export function standardIssueInJapanese(issue: z.core.$ZodIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      return `${KINDS[issue.expected] ?? issue.expected}を指定してください`;
    case "invalid_value":
      return `${issue.values.map(String).join("、")} のいずれかを指定してください`;
    case "too_small":
      return `少なすぎます。${issue.minimum}以上にしてください`;
    case "too_big":
      return `多すぎます。${issue.maximum}以下にしてください`;
    case "unrecognized_keys":
      return `${issue.keys.join("、")} という設定はありません`;
    case "invalid_union":
      return "どの書き方にも当てはまりません";
    default:
      return undefined;
  }
}
