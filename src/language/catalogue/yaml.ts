import type { Text } from "../text.js";

export const yamlText = {
  seeLine: (hint: Text, line: number): Text => ({
    en: `${hint.en} See line ${line}.`,
    ja: `${hint.ja}${line}行目を確認してください。`,
  }),
  tooDeep: (levels: number): Text => ({
    en: `it is nested more than ${levels} levels deep. Check its brackets and indentation.`,
    ja: `入れ子が${levels}段を超えています。かっこと字下げを確認してください。`,
  }),
  wideSpace: {
    en: "Replace no-break and full-width spaces with plain ones.",
    ja: "全角スペースやノーブレークスペースを、半角スペースに直してください。",
  },
  wideColon: {
    en: "Replace the full-width colon after a key with a plain one.",
    ja: "キーの後ろの全角コロンを、半角に直してください。",
  },
  fence: { en: "Remove the ``` lines around it.", ja: "前後の ``` の行を削除してください。" },
  comment: { en: "Start a comment with #.", ja: "コメントは # で始めてください。" },
  notYaml: (cause: Text): Text => ({
    en: `not valid YAML or JSON: ${cause.en}.`,
    ja: `YAMLやJSONとして読めません（${cause.ja}）。`,
  }),
  notText: {
    en: "it is not text, since it holds NUL bytes. Save it as UTF-8.",
    ja: "NULバイトがあり、テキストではありません。UTF-8で保存してください。",
  },
  empty: { en: "it is empty.", ja: "内容が空です。" },
  secondDocument: {
    en: "a second document starts here. Join the two, as a list if they are messages.",
    ja: "ここから2つ目の文書が始まっています。1つにまとめてください。電文であればリストにします。",
  },
  tooManyTokens: (tokens: number): Text => ({
    en: `it has more than ${tokens} tokens (about 140000 lines). Split it.`,
    ja: `トークンが${tokens}個（約14万行）を超えています。分割してください。`,
  }),
  hash: {
    en: "# starts a comment. Put the value in quotes, or a space after the # of a comment.",
    ja: "# から後ろはコメントになります。値を引用符で囲むか、コメントであれば # の後ろに空白を入れてください。",
  },
  tag: {
    en: "YAML does not read a value that starts with ! or & as text. Put it in quotes.",
    ja: "! や & で始まる値は、文字列として読まれません。引用符で囲んでください。",
  },
  endlessAlias: {
    en: "this alias stands inside its own anchor, so it never ends. Remove it.",
    ja: "エイリアスが自身のアンカーの中にあるため、終わりがありません。削除してください。",
  },
  alias: {
    en: "* starts an alias, but no anchor above has its name. If it is text, put it in quotes.",
    ja: "* はエイリアスの始まりですが、この名前のアンカーがありません。文字列であれば引用符で囲んでください。",
  },
  values: (count: number): Text => ({ en: `${count} keys and values`, ja: `キーと値が${count}個` }),
  characters: (count: number): Text => ({ en: `${count} characters`, ja: `${count}文字` }),
  tooMuch: (limit: Text): Text => ({
    en: `it has more than ${limit.en}, counting what its aliases repeat. Split it, or use fewer aliases.`,
    ja: `エイリアスによる繰返しを含めると${limit.ja}を超えています。分割するか、エイリアスを減らしてください。`,
  }),
  keyNotText: {
    en: "a key must be text. Put a value that starts with { or [ in quotes.",
    ja: "キーは文字列にしてください。{ や [ で始まる値は、引用符で囲んでください。",
  },
  noValue: {
    en: "a key has no value. Put a space after each colon, and text with a comma in quotes.",
    ja: "値のないキーがあります。コロンの後ろに空白を入れ、カンマを含む文字列は引用符で囲んでください。",
  },
  keyTwice: (key: string): Text => ({
    en: `the key ${key} is given twice. Remove one.`,
    ja: `キー ${key} が2回あります。一方を削除してください。`,
  }),
  merge: {
    en: "<< merges mappings only. Give it the alias of one.",
    ja: "<< で取り込めるのはマッピングだけです。マッピングのエイリアスを指定してください。",
  },
  wideIndent: {
    en: "this line is indented with a full-width or no-break space. Replace it with plain ones.",
    ja: "この行の字下げに全角スペースかノーブレークスペースがあります。半角スペースに直してください。",
  },
  badName: { en: "not a valid name here:", ja: "ここでは使えない名前です。" },
  tooManyDefects: {
    en: "it has too many defects to list. Check that it is the right file.",
    ja: "誤りが多すぎて列挙できません。正しいファイルか確認してください。",
  },
  moreDefects: (count: number): Text => ({
    en: `${count} more defects follow.`,
    ja: `ほかに${count}件の誤りがあります。`,
  }),
  noSuchSetting: {
    en: "no such setting. Check its spelling and indentation.",
    ja: "この設定はありません。つづりと字下げを確認してください。",
  },
  missing: { en: "missing. Add it.", ja: "指定がありません。追加してください。" },
  wrong: (value: string): Text => ({ en: `${value} is wrong.`, ja: `${value} は正しくありません。` }),
};
