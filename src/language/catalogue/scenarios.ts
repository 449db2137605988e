import type { Text } from "../text.js";

export const scenarioText = {
  clockGoesBack: (time: string): Text => ({
    en: `the clock stands at ${time} by then, and cannot go back. Give a later time.`,
    ja: `この時点の時計は ${time} で、戻すことはできません。これより後の日時を指定してください。`,
  }),
  settingsTwice: (file: string): Text => ({
    en: `${file} holds settings too. Keep one of them.`,
    ja: `${file} にも設定があります。どちらか一方にしてください。`,
  }),
  namesake: (file: string): Text => ({
    en: `its outputs would be named like those of ${file}. Rename one of them.`,
    ja: `出力のファイル名が ${file} のものと重なります。一方の名前を変えてください。`,
  }),
  unnumbered: (file: string): Text => ({
    en: `it looks like a message, but has no number. Name it like 01-${file}, or move it away.`,
    ja: `電文のようですが、番号がありません。01-${file} のような名前にするか、別の場所に移してください。`,
  }),
  settingsName: (file: string): Text => ({
    en: `settings are read only from ${file}. Rename it.`,
    ja: `設定は ${file} からだけ読み込みます。名前を変えてください。`,
  }),
  noMessages: {
    en: "no numbered message files. Add one, such as 01-tcc.yaml.",
    ja: "番号付きの電文ファイルがありません。01-tcc.yaml のようなファイルを追加してください。",
  },
  noSuchFile: (names: string): Text => ({
    en: `no such message file. Name one of ${names}.`,
    ja: `この電文ファイルはありません。${names} のいずれかを指定してください。`,
  }),
  stepTwice: (file: string): Text => ({
    en: `${file} has a step already. Join the two.`,
    ja: `${file} にはすでにステップがあります。1つにまとめてください。`,
  }),
  empty: (file: string): Text => ({
    en: `${file}: it holds no message. Add one, or remove the file.`,
    ja: `${file}: 電文がありません。電文を書くか、ファイルを削除してください。`,
  }),
  noHeader: (file: string): Text => ({
    en: `${file}: it does not start with a message header. Give a wire message, or name the file .yaml or .json if that is what it holds.`,
    ja: `${file}: 電文のヘッダーで始まっていません。電文を置くか、YAMLやJSONであれば拡張子を .yaml や .json にしてください。`,
  }),
  goldenName: (file: string): Text => ({
    en: `${file}: a golden file is named like 01-tcc.01.1ACAR.CTCC.txt. Rename it, or move it away.`,
    ja: `${file}: ゴールデンファイルの名前は 01-tcc.01.1ACAR.CTCC.txt のような形式です。名前を変えるか、別の場所に移してください。`,
  }),
  exists: (folder: string): Text => ({
    en: `${folder}: it exists already, and an export never overwrites. Name a new or empty folder.`,
    ja: `${folder}: すでに存在します。書き出しでは上書きしません。新しいフォルダーか空のフォルダーを指定してください。`,
  }),
  nothingSent: {
    en: "Nothing was sent in this range, so nothing can be checked. Widen it.",
    ja: "この範囲では何も送信されていないため、確認できるものがありません。範囲を広げてください。",
  },
  noEntries: {
    en: "The journal has no entry in this range. `naccs journal` lists them.",
    ja: "この範囲の記録はジャーナルにありません。`naccs journal` で一覧を確認できます。",
  },
  clockWentBack: (from: string, to: string, id: number, earlierId: number): Text => ({
    en: `The clock went back from ${from} to ${to} at entry ${id}, which a scenario's clock cannot. Export what came before, with --to ${earlierId}.`,
    ja: `記録 ${id} で時計が ${from} から ${to} に戻っています。シナリオの時計は戻せません。--to ${earlierId} を指定して、その前までを書き出してください。`,
  }),
};
