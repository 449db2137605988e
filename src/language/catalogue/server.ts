import type { Text } from "../text.js";

export const serverText = {
  cannotStart: { en: "The server cannot start", ja: "サーバーを起動できません" },
  databaseInUse: (file: string): Text => ({
    en: `${file}: another server is using this database. Stop it, or name another database.`,
    ja: `${file}: ほかのサーバーがこのデータベースを使用中です。そのサーバーを停止するか、別のデータベースを指定してください。`,
  }),
  /** Programs wait for the word `ready`, in any language. */
  ready: (inbox: string, outbox: string): Text => ({
    en: `naccs-sim is ready: messages go into ${inbox}, answers come to ${outbox}`,
    ja: `naccs-sim を起動しました (ready)。電文を ${inbox} に置くと、応答が ${outbox} に届きます`,
  }),
  stopped: { en: "naccs-sim has stopped.", ja: "naccs-sim を停止しました。" },
  listens: (protocol: string, address: string): Text => ({
    en: `${protocol} listens on ${address}`,
    ja: `${protocol} の待ち受け: ${address}`,
  }),
  console: (url: string): Text => ({ en: `The console is at ${url}`, ja: `コンソール: ${url}` }),
  allowHost: {
    en: "a further name by which HTTP may be reached, such as host.docker.internal; may be repeated",
    ja: "HTTP で受け付けるホスト名を追加します（例: host.docker.internal）。複数回指定できます",
  },
  giveHostName: {
    en: "Give a name without a port, such as host.docker.internal.",
    ja: "host.docker.internal のように、ポートを付けずに名前を指定してください。",
  },
  cannotListen: (protocol: string, address: string, cause: Text): Text => ({
    en: `${protocol} cannot listen on ${address} (${cause.en}). Choose another port or host.`,
    ja: `${protocol} は ${address} で待ち受けできません（${cause.ja}）。別のポートかホストを指定してください。`,
  }),
};
