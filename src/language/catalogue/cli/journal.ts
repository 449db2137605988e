import type { Text } from "../../text.js";

export const journalText = {
  journal: {
    en: "list the traffic of a database, show one entry, or export a range as a scenario",
    ja: "データベースの送受信を一覧にします。1件の表示や、範囲をシナリオとして書き出すこともできます",
  },
  id: { en: "the entry to show in full", ja: "詳しく表示する記録の番号" },
  from: { en: "start at this entry", ja: "この番号の記録から" },
  to: { en: "end at this entry", ja: "この番号の記録まで" },
  last: { en: "only the newest entries that match", ja: "該当する記録のうち、新しいものからこの件数だけ" },
  sender: { en: "only this user's", ja: "この利用者の記録だけ" },
  procedure: { en: "only this procedure's", ja: "この業務の記録だけ" },
  resultCode: {
    en: "only those with this result code, such as A0004",
    ja: "この処理結果コード（A0004 など）の記録だけ",
  },
  reference: {
    en: "only those that touched this B/L, AWB, container or call (DEMO1/JPTYO)",
    ja: "このB/L、AWB、コンテナ、寄港（DEMO1/JPTYO）に関する記録だけ",
  },
  accepted: { en: "only accepted messages", ja: "正常終了した電文だけ" },
  json: { en: "print JSON", ja: "JSONで表示します" },
  export: {
    en: "write the range as a scenario in a new folder",
    ja: "範囲をシナリオとして新しいフォルダーに書き出します",
  },
  giveCount: { en: "Give a whole number from 1.", ja: "1以上の整数を指定してください。" },
  refused: {
    en: "only messages that were refused, or have a failed unit",
    ja: "エラーになった電文と、内部処理でエラーがあった電文だけ",
  },
  swapped: (from: number, to: number): Text => ({
    en: `--from ${from} is after --to ${to}. Swap them.`,
    ja: `--from ${from} が --to ${to} より後です。入れ替えてください。`,
  }),
  oneEntry: (id: number): Text => ({
    en: `Entry ${id} takes no filter, range or --export. Leave out one or the other.`,
    ja: `記録 ${id} には、絞り込み、範囲、--export を指定できません。どちらかを外してください。`,
  }),
  noMatch: { en: "No entry matches.", ja: "該当する記録はありません。" },
  noEntry: (id: number): Text => ({
    en: `The journal has no entry ${id}. \`naccs journal\` lists them.`,
    ja: `ジャーナルに記録 ${id} はありません。\`naccs journal\` で一覧を確認できます。`,
  }),
  setUp: (count: number): Text => ({
    en: ` (set-up from before the range: ${count})`,
    ja: `（範囲より前の準備${count}件）`,
  }),
  exported: (folder: string, messages: number, earlier: Text, goldens: number): Text => ({
    en: `${folder}: messages: ${messages}${earlier.en}, golden files: ${goldens}.`,
    ja: `${folder}: 電文${messages}件${earlier.ja}、ゴールデンファイル${goldens}件。`,
  }),
  same: { en: "It replays to the same bytes.", ja: "再生すると同じバイト列になります。" },
  different: (count: number): Text => ({
    en: `It does not replay to the same bytes. Differences: ${count}; \`naccs replay --check\` lists them all.`,
    ja: `再生しても同じバイト列になりません。違いは${count}件で、\`naccs replay --check\` ですべて確認できます。`,
  }),
  pruned: (count: number): Text => ({
    en: `It lacks what \`naccs prune\` has removed (entries: ${count}). Send the traffic again to an empty centre, and export that.`,
    ja: `\`naccs prune\` で削除された記録（${count}件）が欠けています。空のセンターに電文を送り直してから書き出してください。`,
  }),
  exportAgain: {
    en: "Export again with the --registry and --layouts that the server ran on. Other causes are in docs/journal.md.",
    ja: "サーバーで使った --registry と --layouts を指定して、もう一度書き出してください。ほかの原因は docs/journal.md にあります。",
  },
  delivered: { en: "delivered", ja: "配信済み" },
  waiting: { en: "waiting", ja: "配信待ち" },
  fault: (fault: string): Text => ({ en: `  Injected fault: ${fault}`, ja: `  注入された障害: ${fault}` }),
  scripted: { en: "  Answered by a stub (scripted)", ja: "  スタブによる応答" },
  email: (code: string, address: string, state: Text): Text => ({
    en: `  E-mail of ${code} to ${address} (${state.en})`,
    ja: `  ${code} のEメールを ${address} へ（${state.ja}）`,
  }),
  output: (address: Text, state: Text): Text => ({
    en: `Output ${address.en} (${state.en})`,
    ja: `出力 ${address.ja}（${state.ja}）`,
  }),
  input: { en: "Input", ja: "入力" },
  prune: {
    en: "remove old journal entries and processed files, also beside a running server",
    ja: "古いジャーナルの記録と処理済みファイルを削除します。サーバーの実行中でも使えます",
  },
  olderThan: {
    en: "the age from which they go, such as 30d or 12h",
    ja: "これより古いものを削除します。30d、12h など",
  },
  prunedFiles: (count: number): Text => ({
    en: `Processed files: ${count} removed.`,
    ja: `処理済みファイルを${count}件削除しました。`,
  }),
  prunedEntries: (time: string, removed: number, kept: number): Text => ({
    en: `Journal entries from before ${time}: ${removed} removed, ${kept} kept for outputs that wait.`,
    ja: `${time} より前の記録を${removed}件削除しました。配信待ちの出力がある${kept}件は残しました。`,
  }),
  giveSpan: {
    en: "Give days, hours and minutes: 30d, 12h or 1d12h.",
    ja: "30d、12h、1d12h のように、日、時間、分で指定してください。",
  },
};

export const JOURNAL_HEADINGS: readonly Text[] = [
  { en: "Id", ja: "番号" },
  { en: "Received", ja: "受信日時" },
  { en: "Origin", ja: "受信元" },
  { en: "Sender", ja: "入力者" },
  { en: "Procedure", ja: "業務" },
  { en: "Result", ja: "処理結果" },
  { en: "Outputs", ja: "出力情報" },
];
