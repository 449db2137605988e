import type { Text } from "../text.js";

export const guardText = {
  otherOrigin: {
    en: "A web page of another origin may not use this server. Send the request from a program.",
    ja: "別のオリジンの Web ページからは、このサーバーを利用できません。プログラムから送信してください。",
  },
  otherHost: (name: string): Text => ({
    en: `Host "${name}" is not a name of this server. Use localhost or its address, or start it with --allow-host ${name}.`,
    ja: `ホスト "${name}" はこのサーバーの名前ではありません。localhost か IP アドレスを使うか、--allow-host ${name} を付けて起動してください。`,
  }),
  tokenNeeded: {
    en: "The server listens beyond loopback, so control needs a token. Start it with NACCS_TOKEN set.",
    ja: "ループバック以外でも待ち受けているため、制御にはトークンが必要です。NACCS_TOKEN を設定して起動してください。",
  },
  tokenWrong: {
    en: "The token is missing or wrong. Send the server's NACCS_TOKEN as `Authorization: Bearer`, or as the password of any name.",
    ja: "トークンがないか、誤っています。サーバーの NACCS_TOKEN を `Authorization: Bearer` で送るか、任意の名前のパスワードとして入力してください。",
  },
  loginWrong: {
    en: "The user code or password is missing or wrong. Give both by Basic authentication.",
    ja: "利用者コードまたはパスワードがないか、誤っています。両方を Basic 認証で指定してください。",
  },
};

export const requestText = {
  tooManyConnections: (limit: number): Text => ({
    en: `At most ${limit} connections may be open. Close one, and try again.`,
    ja: `同時に接続できるのは${limit}本までです。どれかを閉じてから、やり直してください。`,
  }),
  headersTooLarge: (bytes: number): Text => ({
    en: `The address and headers may have at most ${bytes} bytes. Shorten them.`,
    ja: `URL とヘッダーは合計${bytes}バイトまでです。短くしてください。`,
  }),
  tooSlow: (seconds: number): Text => ({
    en: `No whole request came within ${seconds} seconds. Connect again.`,
    ja: `${seconds}秒以内にリクエスト全体が届きませんでした。接続し直してください。`,
  }),
  notHttp: {
    en: "This is not a well-formed HTTP request. The port takes HTTP/1.1, without TLS.",
    ja: "正しい HTTP リクエストではありません。このポートは TLS なしの HTTP/1.1 用です。",
  },
  unreadable: (cause: string): Text => ({
    en: `The request cannot be read (${cause}). Correct it.`,
    ja: `リクエストを読み取れません（${cause}）。修正してください。`,
  }),
  bodyTooLarge: (bytes: number): Text => ({
    en: `The body may have at most ${bytes} bytes. Send less in one request.`,
    ja: `本文は${bytes}バイトまでです。1回に送る量を減らしてください。`,
  }),
  cutShort: {
    en: "The body was cut short. Send the request again.",
    ja: "本文が途中で切れています。リクエストを再送信してください。",
  },
  compressed: {
    en: "A compressed body is not understood. Send it without Content-Encoding.",
    ja: "圧縮された本文には対応していません。Content-Encoding なしで送信してください。",
  },
  noRoute: (path: string): Text => ({
    en: `There is no route ${path}. GET /openapi.json lists the routes.`,
    ja: `${path} というパスはありません。パスの一覧は GET /openapi.json で確認できます。`,
  }),
  wrongMethod: (path: string, method: string, allowed: string): Text => ({
    en: `${path} does not take ${method}. Use ${allowed}.`,
    ja: `${path} では ${method} を使えません。${allowed} を使ってください。`,
  }),
};

export const httpText = {
  noMessage: {
    en: "The body holds no message, as it does not start with a header. Send wire bytes, or JSON with `Content-Type: application/json`.",
    ja: "本文の先頭が電文のヘッダーではありません。電文をそのまま送るか、`Content-Type: application/json` を付けて JSON を送ってください。",
  },
  replyLost: {
    en: "The message was processed, but an injected fault lost its reply. Fetch it with SYG.",
    ja: "電文は処理されましたが、注入した障害により応答が失われました。SYG で取り出してください。",
  },
  noEntry: (id: string): Text => ({
    en: `The journal has no entry ${id}. GET /control/journal lists those it has.`,
    ja: `ジャーナルに${id}番の記録はありません。一覧は GET /control/journal で確認できます。`,
  }),
  noEntryPage: (id = ""): Text => ({
    en: `The journal has no entry ${id}. A reset of the centre empties the journal.`,
    ja: `ジャーナルに${id}番の記録はありません。センターを初期状態に戻すと、ジャーナルは空になります。`,
  }),
  noOutputOfEntry: (entry = "", id = ""): Text => ({
    en: `Entry ${entry} of the journal has no output ${id}.`,
    ja: `ジャーナルの${entry}番の記録に、出力 ${id} はありません。`,
  }),
  noOutput: (user: string, id = ""): Text => ({
    en: `${user} has no output ${id}. GET /outputs lists those that wait.`,
    ja: `${user} あての出力 ${id} はありません。未取得の出力は GET /outputs で確認できます。`,
  }),
  acknowledged: (id: number): Text => ({
    en: `Output ${id} has been acknowledged. The journal still has it.`,
    ja: `出力 ${id} は受領済みです。ジャーナルには残っています。`,
  }),
  reset: { en: "The centre has been reset.", ja: "センターを初期状態に戻しました。" },
  restored: { en: "The centre has been restored from a snapshot.", ja: "センターをスナップショットから復元しました。" },
  noDatabase: { en: "The database cannot be used", ja: "データベースを使用できません" },
  sendAgain: {
    en: "The request had no effect: send it again.",
    ja: "リクエストは反映されていません。再送信してください。",
  },
  bug: { en: "naccs-sim failed.", ja: "naccs-sim の不具合です。" },
  seeLog: {
    en: "naccs-sim failed on this request. Its log says why.",
    ja: "このリクエストで naccs-sim の不具合が起きました。原因はログに出力されています。",
  },
  cannotAccept: (cause: Text): Text => ({
    en: `HTTP cannot take a connection (${cause.en}).`,
    ja: `HTTP の接続を受け付けられません（${cause.ja}）。`,
  }),
};
