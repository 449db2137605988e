import type { Text } from "../../text.js";

export const layoutCommandText = {
  layout: { en: "work with the layouts of messages", ja: "電文のレイアウトを扱います" },
  show: { en: "show a layout as a table", ja: "レイアウトを表で表示します" },
  code: {
    en: "a procedure (MFR) or an output (SAS085, SAS0850, *SMFR)",
    ja: "業務コード（MFR）または出力情報コード（SAS085、SAS0850、*SMFR）",
  },
  json: { en: "print it as JSON", ja: "JSONで表示します" },
  noLayout: (code: string): Text => ({
    en: `There is no layout ${code}. \`naccs procedures\` lists procedures and outputs.`,
    ja: `レイアウト ${code} はありません。\`naccs procedures\` で業務と出力情報の一覧を確認できます。`,
  }),
  earlier: (release: string): Text => ({
    en: `The table of naccs-sim ${release}, which is still read:`,
    ja: `naccs-sim ${release} の項目表（現在も読み取れます）:`,
  }),
  outputFacts: (code: string, source: Text, kind: string, itemSource: Text): Text => ({
    en: `Output code: ${code} (${source.en}). Class: ${kind}. Item table: ${itemSource.en}.`,
    ja: `出力情報コード: ${code}（${source.ja}）。電文種別: ${kind}。項目表: ${itemSource.ja}。`,
  }),
  notSimulated: (source: Text): Text => ({
    en: `Item table: ${source.en}. The centre answers A0001 to it.`,
    ja: `項目表: ${source.ja}。センターは A0001 で応答します。`,
  }),
  fidelity: (fidelity: Text, source: Text): Text => ({
    en: `Fidelity: ${fidelity.en}. Item table: ${source.en}. Item IDs of four characters are the project's.`,
    ja: `再現度: ${fidelity.ja}。項目表: ${source.ja}。4文字の項目IDは本プロジェクト独自のものです。`,
  }),
  senders: (senders: Text, outputs: string): Text => ({
    en: `Senders: ${senders.en}. Outputs: ${outputs}.`,
    ja: `入力者: ${senders.ja}。出力情報: ${outputs}。`,
  }),
  procedures: { en: "list the procedures that the centre answers", ja: "センターが応答する業務の一覧を表示します" },
  proceduresJson: {
    en: "print them as JSON, with their result codes and outputs",
    ja: "処理結果コードと出力情報を含めて、JSONで表示します",
  },
};

export const PROCEDURE_HEADINGS: readonly Text[] = [
  { en: "Code", ja: "業務コード" },
  { en: "Area", ja: "分野" },
  { en: "Fidelity", ja: "再現度" },
  { en: "Name", ja: "業務名" },
  { en: "Title", ja: "" },
  { en: "Outputs", ja: "出力情報" },
];
