import type { Text } from "../../text.js";

export const replayText = {
  replay: {
    en: "run scenarios, each on a fresh database, or loose message files",
    ja: "シナリオをそれぞれ新しいデータベースで再生します。電文ファイルだけでも再生できます",
  },
  paths: {
    en: "folders to search for scenarios, or message files",
    ja: "シナリオを探すフォルダー、または電文ファイル",
  },
  check: { en: "compare the outputs with the golden files", ja: "出力をゴールデンファイルと比べます" },
  update: { en: "rewrite the golden files", ja: "ゴールデンファイルを書き直します" },
  out: {
    en: "write every output below this folder, as wire bytes",
    ja: "すべての出力を、電文のままこのフォルダーの下に書き出します",
  },
  absent: (path: string): Text => ({
    en: `${path}: no such file or folder. Check the path.`,
    ja: `${path}: ファイルもフォルダーもありません。パスを確認してください。`,
  }),
  looseFile: (file: string): Text => ({
    en: `${file}: a loose file has no golden files. Name a scenario's folder.`,
    ja: `${file}: 単独のファイルにはゴールデンファイルがありません。シナリオのフォルダーを指定してください。`,
  }),
  summary: (run: number, failed: number): Text => ({
    en: `Scenarios: ${run} run, ${failed} failed.`,
    ja: `シナリオ: 実行${run}件、失敗${failed}件。`,
  }),
  noScenario: (folder: string): Text => ({
    en: `${folder}: no scenario found. A scenario is a folder of numbered message files.`,
    ja: `${folder}: シナリオが見つかりません。シナリオは、番号付きの電文ファイルを置いたフォルダーです。`,
  }),
  updated: (folder: string, written: number, removed: number): Text => ({
    en: `${folder}: golden files: ${written} written, ${removed} removed.`,
    ja: `${folder}: ゴールデンファイル: 書き出し${written}件、削除${removed}件。`,
  }),
  cannotGoOn: (cause: Text): Text => ({
    en: `The replay cannot go on (${cause.en}). Mend it, and run again.`,
    ja: `再生を続けられません（${cause.ja}）。原因を取り除いて、もう一度実行してください。`,
  }),
};
