import type { Text } from "../../text.js";

export const optionText = {
  spool: {
    en: "the folder of inbox, outbox, processed and rejected",
    ja: "inbox、outbox、processed、rejected を置くフォルダー",
  },
  db: {
    en: "the database (default: NACCS_DB, else naccs.db in the spool)",
    ja: "データベース（既定値: スプール内の naccs.db）",
  },
  layouts: { en: "layouts to lay over the built-in ones", ja: "組み込みのレイアウトに重ねるレイアウト" },
  registry: { en: "a registry in place of the demo one", ja: "デモ用の代わりに使うレジストリ" },
  clock: { en: "fix the clock, in JST: 2026-04-01T10:00", ja: "時計を日本時間で固定します: 2026-04-01T10:00" },
  encoding: (names: string): Text => ({
    en: `encoding of written files: ${names}`,
    ja: `書き出すファイルの文字コード: ${names}`,
  }),
  strict: {
    en: "forgive nothing in input: refuse what is not the wire format",
    ja: "厳格モード。電文の形式どおりでない入力をエラーにします",
  },
  giveTime: {
    en: "Give a real date and time, year first: 2026-04-01T10:00.",
    ja: "2026-04-01T10:00 のように、実在する日時を年から指定してください。",
  },
  giveOneOf: (names: string): Text => ({ en: `Give one of ${names}.`, ja: `${names} のいずれかを指定してください。` }),
  port: (name: string): Text => ({
    en: `listen for ${name}; 0 takes any free port`,
    ja: `${name} で待ち受けます。0 は空いているポートを使います`,
  }),
  host: { en: "the address to listen on", ja: "待ち受けるアドレス" },
  emailServer: {
    en: "send e-mail to this SMTP server, not to the spool",
    ja: "Eメールをスプールではなく、このSMTPサーバーに送ります",
  },
  givePort: { en: "Give a port from 0 to 65535.", ja: "0から65535までのポート番号を指定してください。" },
  giveEndpoint: {
    en: "Give a host and a port, such as localhost:1025.",
    ja: "localhost:1025 のように、ホストとポートを指定してください。",
  },
  user: {
    en: "whose a message is when its header names nobody",
    ja: "ヘッダーに利用者コードのない電文を、この利用者のものとして扱います",
  },
  userUnknown: (user: string, remedy: Text): Text => ({
    en: `--user: "${user}" is unknown. ${remedy.en}`,
    ja: `--user: "${user}" は登録されていません。${remedy.ja}`,
  }),
};
