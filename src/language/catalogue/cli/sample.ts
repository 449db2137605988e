import type { Text } from "../../text.js";

export const sampleText = {
  command: { en: "print a valid message of a procedure, as YAML", ja: "業務の正常な電文の例をYAMLで表示します" },
  code: { en: "a procedure code, such as BIA", ja: "業務コード（例: BIA）" },
  out: {
    en: "write a scenario that sets the stage and ends with the message",
    ja: "前提となる電文から順に送り、この電文で終わるシナリオを書き出します",
  },
  none: (code: string): Text => ({
    en: `${code} is not simulated, so it has no sample. \`naccs procedures\` lists the codes.`,
    ja: `${code} はシミュレートしていないため、電文の例がありません。業務コードは \`naccs procedures\` で確認できます。`,
  }),
  alone: {
    en: "An empty centre with the demo registry accepts it.",
    ja: "デモ用レジストリの空のセンターでそのまま正常終了します。",
  },
  after: (codes: readonly string[], code: string): Text => ({
    en: `These come first: ${codes.join(", ")}. \`naccs sample ${code} --out DIR\` writes them all as a scenario.`,
    ja: `先に ${codes.join("、")} が必要です。\`naccs sample ${code} --out DIR\` で、すべてをシナリオとして書き出せます。`,
  }),
  needsEntries: (sections: string): Text => ({
    en: `That scenario also adds \`${sections}\` to the registry.`,
    ja: `そのシナリオは、レジストリに \`${sections}\` も追加します。`,
  }),
  datedAt: (time: string): Text => ({
    en: `Its dates suit a clock at ${time}.`,
    ja: `日付は、時計が ${time} の場合に合わせてあります。`,
  }),
  written: (folder: string, count: number): Text => ({
    en: `${folder}: ${count} message files written. \`naccs replay ${folder}\` sends them.`,
    ja: `${folder}: 電文ファイルを${count}件書き出しました。\`naccs replay ${folder}\` で送信できます。`,
  }),
  refused: (origin: string): Text => ({
    en: `${origin} is refused under your layouts. Edit it, then run \`naccs replay --update\` on the folder. The reason:`,
    ja: `${origin} は、指定のレイアウトではエラーになります。編集してから、このフォルダーに \`naccs replay --update\` を実行してください。理由:`,
  }),
};
