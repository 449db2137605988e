import type { Text } from "../../text.js";

export const entryText = {
  refused: (code: string): Text => ({ en: `Refused ${code}`, ja: `エラー ${code}` }),
  failedUnits: (count: number): Text => ({
    en: `Accepted, failed units: ${count}`,
    ja: `受付済み・内部処理エラー${count}件`,
  }),
  warned: { en: "Accepted with warnings", ja: "正常終了（注意喚起あり）" },
  accepted: { en: "Accepted", ja: "正常終了" },
  injected: (fault: string): Text => ({ en: `Injected fault: ${fault}`, ja: `注入した障害: ${fault}` }),
  scripted: { en: "Scripted", ja: "スタブ応答" },
};

export const journalText = {
  noTraffic: { en: "No messages yet", ja: "電文はまだありません" },
  appearsHere: {
    en: "Each message appears here as the centre answers it.",
    ja: "センターが応答した電文が、ここに順次表示されます。",
  },
  waysIn: {
    en: "Drop a file into the spool's `inbox`, post one to `/messages`, or write one here.",
    ja: "スプールの `inbox` にファイルを置くか、`/messages` に POST するか、この画面で作成してください。",
  },
  write: { en: "Write a message", ja: "電文を作成" },
  loadDemo: { en: "Load the demo", ja: "デモを読み込む" },
  demoNeedsRoom: {
    en: "The demo needs an empty centre. Reset it on the controls page first.",
    ja: "デモは空のセンターにだけ読み込めます。先に制御の画面で初期状態に戻してください。",
  },
  noMatch: { en: "No message matches", ja: "該当する電文はありません" },
  wholeCodes: {
    en: "Each filter takes a whole code or number. A B/L number starts with its carrier's code.",
    ja: "コードや番号は省略せずに入力してください。B/L番号の先頭は船会社コードです。",
  },
  findPart: (part: string): Text => ({ en: `Find the numbers that hold ${part}`, ja: `${part} を含む番号を検索` }),
  showAll: { en: "Show every message", ja: "すべての電文を表示" },
  backToNewest: { en: "Back to the newest", ja: "最新に戻る" },
  resultHint: { en: "Refused, or a code", ja: "REFUSED や処理結果コード" },
  reference: { en: "Number or call", ja: "番号・寄港" },
  filter: { en: "Filter", ja: "絞り込む" },
  clear: { en: "Clear", ja: "解除" },
  asDiagram: { en: "Show as a sequence diagram", ja: "シーケンス図で表示" },
  rejectedFiles: (count: number): Text => ({
    en: `Rejected files: ${count}`,
    ja: `受け付けられなかったファイル: ${count}件`,
  }),
};

export const outcomeText = {
  ACCEPTED: { en: "Accepted", ja: "正常終了" },
  REFUSED: { en: "Refused, or with a failed unit", ja: "エラー（内部処理エラーを含む）" },
  "FAILED-UNITS": { en: "Accepted, but with a failed unit", ja: "内部処理エラーのみ" },
};

export const liveText = {
  live: { en: "Live", ja: "自動更新中" },
  held: { en: "New messages wait until you leave the list", ja: "一覧の操作が終わるまで更新を保留しています" },
  paused: { en: "Paused", ja: "一時停止中" },
  lost: { en: "The server does not answer. Trying again", ja: "サーバーが応答しません。再試行しています" },
  pause: { en: "Pause", ja: "一時停止" },
  resume: { en: "Resume", ja: "再開" },
};

export const sequenceText = {
  title: { en: "Who sent what to whom", ja: "電文のシーケンス図" },
  centre: { en: "Centre", ja: "センター" },
  from: { en: "From entry", ja: "開始の記録番号" },
  to: { en: "To entry", ja: "終了の記録番号" },
  draw: { en: "Draw", ja: "表示" },
  legend: {
    en: "A solid arrow is a message, and a dashed one an output. Each opens its page.",
    ja: "実線は入力電文、破線は出力情報です。クリックすると内容を表示します。",
  },
  fellDue: { en: "fell due", ja: "時刻到来による起動" },
  earlier: { en: "Earlier", ja: "前の記録" },
  later: { en: "Later", ja: "後の記録" },
};

export const usersText = {
  intro: {
    en: "Choose a user to see every output that the centre sent it.",
    ja: "利用者を選ぶと、センターがその利用者に送った出力情報を一覧できます。",
  },
  receivedBy: (user: string): Text => ({ en: `What ${user} received`, ja: `${user} あての出力情報` }),
  sentBy: { en: "What it sent", ja: "この利用者が送信した電文" },
  nothing: { en: "The centre has sent this user nothing.", ja: "この利用者あての出力情報はまだありません。" },
  unlisted: { en: "not in the registry", ja: "レジストリに未登録" },
};

export const rejectedText = {
  title: { en: "Rejected files", ja: "受け付けられなかったファイル" },
  intro: (folder: string): Text => ({
    en: `No message could be read in these, so they have no reply and no entry in the journal. They lie in \`${folder}\`.`,
    ja: `電文を読み取れなかったため、応答もジャーナルの記録もないファイルです。\`${folder}\` に残っています。`,
  }),
  none: { en: "No file has been rejected", ja: "受け付けられなかったファイルはありません" },
  whatLandsHere: {
    en: "A file in the spool's `inbox` is rejected if it does not start with a message header.",
    ja: "スプールの `inbox` に置いたファイルのうち、先頭が電文のヘッダーでないものがここに表示されます。",
  },
  newestOnly: (shown: number, total: number): Text => ({
    en: `These are the newest ${shown} of ${total}.`,
    ja: `${total}件のうち、新しい${shown}件を表示しています。`,
  }),
};
