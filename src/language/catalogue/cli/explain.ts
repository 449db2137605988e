import type { Text } from "../../text.js";

export const explainText = {
  published: { en: "published by NACCS", ja: "NACCSの公開資料" },
  observed: { en: "observed in a third party's software", ja: "第三者のソフトウェアで確認" },
  project: { en: "project (naccs-sim's own code)", ja: "本プロジェクト独自のコード" },
  user: { en: "user (set by your layouts)", ja: "お使いのレイアウトによる設定" },
  explain: { en: "say what a result code means and what to do", ja: "処理結果コードの意味と対処方法を表示します" },
  subject: {
    en: "MFR E9001, A0008, MFR S9001-BLN -0000, or a reply file",
    ja: "MFR E9001、A0008、MFR S9001-BLN -0000 などのコード、または応答のファイル",
  },
  neither: (written: string): Text => ({
    en: `${written} is neither a result code nor a file. Give a code as in \`naccs explain MFR E9001\` or \`naccs explain A0008\`, or a reply file.`,
    ja: `${written} は処理結果コードでもファイルでもありません。\`naccs explain MFR E9001\` や \`naccs explain A0008\` のようにコードを指定するか、応答のファイルを指定してください。`,
  }),
  noProcedure: (code: string): Text => ({
    en: `There is no procedure ${code}. \`naccs procedures\` lists them.`,
    ja: `業務 ${code} はありません。\`naccs procedures\` で一覧を確認できます。`,
  }),
  ownCodes: (codes: string, code: string): Text => ({
    en: `Its own are: ${codes}. \`naccs explain ${code}\` looks in all procedures.`,
    ja: `この業務のコードは ${codes} です。\`naccs explain ${code}\` ですべての業務から探せます。`,
  }),
  noSuchCode: (procedure: string, code: string, advice: Text): Text => ({
    en: `${procedure} has no result code ${code}. ${advice.en}`,
    ja: `${procedure} に処理結果コード ${code} はありません。${advice.ja}`,
  }),
  nowhere: (code: string): Text => ({
    en: `No procedure has the result code ${code}. \`naccs procedures --json\` lists them.`,
    ja: `処理結果コード ${code} を持つ業務はありません。\`naccs procedures --json\` で一覧を確認できます。`,
  }),
  notReply: (file: string): Text => ({
    en: `${file}: it holds input, not a reply. \`naccs validate\` checks input.`,
    ja: `${file}: 応答ではなく入力電文です。入力電文は \`naccs validate\` でチェックできます。`,
  }),
  inAnswer: (outputCode: string, procedure: string, line: number, key: string): Text => ({
    en: `${outputCode} in answer to ${procedure}, line ${line}, ${key}:`,
    ja: `${procedure} への応答 ${outputCode}、${line}行目、${key}:`,
  }),
  noResult: (outputCode: string, line: number): Text => ({
    en: `${outputCode}, line ${line}: this output carries no result code.`,
    ja: `${outputCode}、${line}行目: この出力情報に処理結果コードはありません。`,
  }),
  item: (item: Text): Text => ({ en: `  Item: ${item.en}`, ja: `  項目: ${item.ja}` }),
  occurrence: (occurrence: number): Text => ({ en: `  Occurrence: ${occurrence}`, ja: `  欄番号: ${occurrence}` }),
  source: (source: Text): Text => ({ en: `  Source: ${source.en}`, ja: `  出典: ${source.ja}` }),
  itemFacts: (key: string, name: string, id: string, no: number, attr: string, width: number): Text => ({
    en: `${key} (${name}, ${id}), no. ${no}, ${attr} ${width}`,
    ja: `${key}（${name}、${id}）、項番${no}、${attr} ${width}桁`,
  }),
  inPlaceOf: (code: string): Text => ({ en: `in place of ${code}`, ja: `${code} の代わり` }),
  clause: (clause: string): Text => ({ en: `clause ${clause}`, ja: `仕様書 ${clause}` }),
  rule: (name: string): Text => ({ en: `rule ${name}`, ja: `ルール名 ${name}` }),
};
