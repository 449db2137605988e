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
  outputFacts: (code: string, source: string, kind: string, itemSource: string): Text => ({
    en: `Output code: ${code} (${source}). Class: ${kind}. Item table: ${itemSource}.`,
    ja: `出力情報コード: ${code}（${source}）。電文種別: ${kind}。項目表: ${itemSource}。`,
  }),
  notSimulated: (source: string): Text => ({
    en: `Item table: ${source}. The centre answers A0001 to it.`,
    ja: `項目表: ${source}。センターは A0001 で応答します。`,
  }),
  fidelity: (fidelity: string, source: string): Text => ({
    en: `Fidelity: ${fidelity}. Item table: ${source}. Item IDs of four characters are the project's.`,
    ja: `再現度: ${fidelity}。項目表: ${source}。4文字の項目IDは本プロジェクト独自のものです。`,
  }),
  senders: (senders: string, outputs: string): Text => ({
    en: `Senders: ${senders}. Outputs: ${outputs}.`,
    ja: `入力者: ${senders}。出力情報: ${outputs}。`,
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
