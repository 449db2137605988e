import type { Text } from "../../text.js";

export const clockText = {
  title: { en: "Clock", ja: "時計" },
  zone: { en: "JST", ja: "日本時間" },
  stopped: { en: "stopped", ja: "停止中" },
  running: { en: "running", ja: "進行中" },
  followsHost: { en: "follows this computer", ja: "このPCと同期" },
  intro: {
    en: "Moving the clock runs the work that is then due. It stands still from then on.",
    ja: "時刻を設定するか進めると、その時刻までに予定された処理が実行されます。その後、時計は止まったままになります。",
  },
  advanceBy: (span: string): Text => ({ en: `Advance by ${span}`, ja: `${span} 進める` }),
  span: { en: "Span", ja: "進める時間" },
  advance: { en: "Advance", ja: "進める" },
  time: { en: "Time in JST", ja: "日時（日本時間）" },
  set: { en: "Set", ja: "設定" },
  run: { en: "Let it run", ja: "この時刻から動かす" },
  stop: { en: "Stop it", ja: "止める" },
  follow: { en: "Follow this computer", ja: "PCの時刻に合わせる" },
  fellDue: { en: "What fell due", ja: "実行された処理" },
  nothing: { en: "Nothing.", ja: "ありません。" },
};

export const faultText = {
  title: { en: "Faults", ja: "障害の注入" },
  intro: {
    en: "A fault strikes the next messages that match it, whichever way they come. The oldest goes first.",
    ja: "条件に合う次の電文に、受信経路を問わず障害を起こします。先に登録したものから適用します。",
  },
  delay: { en: "The message is processed, and its reply comes late.", ja: "電文は処理されますが、応答が遅れます。" },
  lose: {
    en: "The message is processed, and its reply is held for SYG.",
    ja: "電文は処理されますが、応答は SYG で取り出すまで届きません。",
  },
  delayed: (seconds: number): Text => ({ en: `delay ${seconds} s`, ja: `delay ${seconds}秒` }),
  times: { en: "Times", ja: "回数" },
  seconds: { en: "Seconds of a delay", ja: "遅延の秒数" },
  add: { en: "Add the fault", ja: "障害を追加" },
  waiting: { en: "Waiting", ja: "待機中の障害" },
  none: { en: "No fault is waiting.", ja: "待機中の障害はありません。" },
  clear: { en: "Clear all faults", ja: "障害をすべて解除" },
};

export const stubListText = {
  title: { en: "Stubs", ja: "スタブ" },
  intro: {
    en: "A stub scripts the answer to a procedure. The first that matches a message answers it.",
    ja: "スタブは業務への応答をあらかじめ決めておくものです。電文に最初に一致したスタブが応答します。",
  },
  none: {
    en: "There is none. Write one under `stubs` in the registry, or post one to `/control/stubs`.",
    ja: "スタブはありません。レジストリの `stubs` に記述するか、`/control/stubs` に POST してください。",
  },
  added: { en: "Added", ja: "実行中に追加" },
  registry: { en: "Registry", ja: "レジストリ" },
  clear: { en: "Remove the added stubs", ja: "追加したスタブを削除" },
};

export const stateText = {
  title: { en: "Snapshot and reset", ja: "スナップショットと初期化" },
  intro: {
    en: "A snapshot holds all the data and the clock. Restoring one replaces both.",
    ja: "スナップショットには、すべてのデータと時計が含まれます。復元すると、両方が置き換わります。",
  },
  save: { en: "Download a snapshot", ja: "スナップショットを保存" },
  file: { en: "Snapshot file", ja: "スナップショットのファイル" },
  restore: { en: "Restore", ja: "復元" },
  reset: { en: "Reset the centre…", ja: "センターを初期状態に戻す…" },
  warning: {
    en: "This removes every message, output and record, and puts the clock back. It cannot be undone.",
    ja: "すべての電文、出力情報、登録内容を削除し、時計を起動時の状態に戻します。元には戻せません。",
  },
  confirm: { en: "Remove everything", ja: "すべて削除する" },
};

export const stagingText = {
  title: { en: "Cargo at a stage", ja: "貨物の準備" },
  intro: {
    en: "The other parties' messages are sent for you, so that your own has cargo to work on.",
    ja: "関係者の電文を代わりに送信し、お使いの電文で扱える貨物を用意します。",
  },
  stage: { en: "Stage", ja: "段階" },
  count: { en: "Count", ja: "件数" },
  own: { en: "Your own numbers, users and places", ja: "番号・利用者・場所を指定する" },
  make: { en: "Make the cargo", ja: "貨物を用意する" },
  made: { en: "What was made", ja: "用意した貨物" },
  messages: { en: "See the messages that made it", ja: "送信された電文を見る" },
};

export const stageText = {
  filed: { en: "Filed in advance", ja: "出港前報告済み" },
  manifested: { en: "Manifested", ja: "積荷目録提出済み" },
  discharged: { en: "Discharged", ja: "船卸済み" },
  onTheRoad: { en: "On the road", ja: "保税運送中" },
  stored: { en: "Stored in a warehouse", ja: "保税蔵置場に搬入済み" },
  declared: { en: "Declared", ja: "輸入申告済み" },
  permitted: { en: "Permitted", ja: "輸入許可済み" },
  booked: { en: "Booked", ja: "ブッキング済み" },
  carriedIn: { en: "Carried in", ja: "搬入済み" },
  vanned: { en: "Vanned", ja: "バンニング済み" },
  loaded: { en: "Loaded", ja: "船積済み" },
};
