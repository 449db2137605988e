import type { Text } from "../text.js";

/** What the user can do about an error in the disk or the database. */
export const storageRemedy = {
  full: {
    en: "The disk is full: free some space. `naccs prune` removes what is old.",
    ja: "ディスクがいっぱいです。空きを作ってください。古いデータは `naccs prune` で削除できます。",
  },
  locked: {
    en: "Another program has locked the database: end its transaction, or close it.",
    ja: "ほかのプログラムがデータベースをロックしています。そのトランザクションかプログラムを終了してください。",
  },
  damaged: {
    en: "The database is damaged: put a copy in its place, or move it away to start afresh.",
    ja: "データベースが壊れています。バックアップで置き換えるか、別の場所へ移して最初からやり直してください。",
  },
  readOnly: {
    en: "Let this user write the database and its folder.",
    ja: "データベースとそのフォルダーへの書き込みを許可してください。",
  },
  unsound: {
    en: "Check that the database's disk has room and is sound.",
    ja: "データベースのあるディスクに空きがあり、異常がないことを確認してください。",
  },
  twoFileSystems: {
    en: "A spool's folders must all be on one file system: mount or link the whole spool, not a part of it.",
    ja: "スプールのフォルダーはすべて同じファイルシステムに必要です。一部ではなく、スプール全体をマウントまたはリンクしてください。",
  },
  busy: {
    en: "Another program has the file open: close it there.",
    ja: "ほかのプログラムがファイルを開いています。そのプログラムで閉じてください。",
  },
  denied: { en: "Let this user read and write there.", ja: "その場所の読み書きを許可してください。" },
  notAFolder: {
    en: "Something else stands where a folder must be: move it away.",
    ja: "フォルダーがあるべき場所に別のものがあります。ほかの場所へ移してください。",
  },
  unknown: { en: "Mend that.", ja: "原因を取り除いてください。" },
} satisfies Record<string, Text>;

export const storageText = {
  failure: (start: Text, cause: Text, remedy: Text): Text => ({
    en: `${start.en} (${cause.en}). ${remedy.en}`,
    ja: `${start.ja}（${cause.ja}）。${remedy.ja}`,
  }),
  noDatabase: (file: string): Text => ({
    en: `${file}: no such database. Name one that \`naccs serve\` has used.`,
    ja: `${file}: データベースがありません。\`naccs serve\` で使ったものを指定してください。`,
  }),
  older: (file: string): Text => ({
    en: `${file}: this database is empty or of an older version. Run \`naccs serve\` on it first.`,
    ja: `${file}: このデータベースは空か、古いバージョンのものです。先に \`naccs serve\` で開いてください。`,
  }),
  newer: (file: string, version: number, known: number): Text => ({
    en: `${file}: a newer naccs-sim wrote this database (schema ${version}; this one knows ${known}). It is untouched. Upgrade naccs-sim, or name another database.`,
    ja: `${file}: 新しい naccs-sim が作成したデータベースです（スキーマ ${version}、このバージョンは ${known} まで対応）。変更はしていません。naccs-sim を更新するか、別のデータベースを指定してください。`,
  }),
  foreign: (file: string): Text => ({
    en: `${file}: this is another program's database. It is untouched. Name another.`,
    ja: `${file}: ほかのプログラムのデータベースです。変更はしていません。別のものを指定してください。`,
  }),
  cannotOpen: (file: string): Text => ({
    en: `${file}: the database cannot be opened`,
    ja: `${file}: データベースを開けません`,
  }),
  cannotLock: (file: string): Text => ({ en: `${file}: it cannot be locked`, ja: `${file}: ロックできません` }),
  snapshotTooLarge: (bytes: number): Text => ({
    en: `snapshot: it is too large: unpacked, a snapshot may have at most ${bytes} bytes. Stop the server and copy the database file instead.`,
    ja: `snapshot: 大きすぎます。スナップショットは展開後${bytes}バイトまでです。代わりに、サーバーを停止してデータベースファイルをコピーしてください。`,
  }),
  commandFailed: { en: "The command cannot go on", ja: "コマンドを続行できません" },

  sqliteMissing: { en: "better-sqlite3 is not installed", ja: "better-sqlite3 がインストールされていません" },
  sqliteTooNew: (version: string, node: number): Text => ({
    en: `better-sqlite3 ${version} needs Node ${node} or later`,
    ja: `better-sqlite3 ${version} には Node ${node} 以降が必要です`,
  }),
  sqliteUnbuilt: (version: string): Text => ({
    en: `better-sqlite3 ${version} has no binary for this Node`,
    ja: `better-sqlite3 ${version} に、この Node 用のバイナリがありません`,
  }),
  noSqlite: (node: string, cause: Text): Text => ({
    en: `SQLite cannot be loaded on Node ${node}: ${cause.en}. With Node 22 or later, remove node_modules and run \`npm install --ignore-scripts\`. To stay on Node 20, reinstall with better-sqlite3 12, which may need Python and a C++ compiler.`,
    ja: `Node ${node} で SQLite を読み込めません。${cause.ja}。Node 22 以降で、node_modules を削除してから \`npm install --ignore-scripts\` を実行してください。Node 20 のまま使う場合は better-sqlite3 12 を入れ直します（Python と C++ コンパイラーが必要になることがあります）。`,
  }),
};
