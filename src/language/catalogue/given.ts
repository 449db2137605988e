import type { Text } from "../text.js";

export const givenText = {
  command: {
    en: "bring new cargo to a stage, by sending the other parties' messages",
    ja: "関係者の電文を代わりに送り、新しい貨物を指定の段階まで進めます",
  },
  json: { en: "print the numbers as JSON", ja: "番号をJSONで表示します" },
  values: {
    count: {
      en: "how many B/Ls or lots, each in a container of its own",
      ja: "B/Lまたは輸出貨物の件数（1件につきコンテナ1本）",
    },
    billNumber: { en: "the first B/L's number", ja: "1件目のB/L番号" },
    containerNumber: { en: "the first container's number", ja: "1件目のコンテナ番号" },
    bookingNumber: { en: "the first booking's number", ja: "1件目のブッキング番号" },
    exportNumber: { en: "the first lot's export control number", ja: "1件目の輸出管理番号" },
    vessel: { en: "the vessel's code; an unknown one is registered", ja: "船舶コード（未登録なら登録します）" },
    voyage: { en: "the voyage number", ja: "航海番号" },
    port: { en: "the port in Japan", ja: "国内の港" },
    foreignPort: { en: "the port abroad", ja: "外国の港" },
    carrier: { en: "the carrier's user code or carrier code", ja: "船会社の利用者コードまたは船会社コード" },
    yard: { en: "the container yard's area or user code", ja: "CYの保税地域コードまたは利用者コード" },
    warehouse: { en: "the warehouse's area or user code", ja: "保税蔵置場の保税地域コードまたは利用者コード" },
    broker: { en: "the broker's user code", ja: "通関業者の利用者コード" },
    goods: { en: "the description of the goods", ja: "品名" },
    packages: { en: "the packages of each B/L or lot", ja: "1件あたりの個数" },
  },
  noStage: (name: string, stages: readonly string[]): Text => ({
    en: `"${name}" is no stage. Give one of ${stages.join(", ")}.`,
    ja: `"${name}" という段階はありません。${stages.join("、")} のいずれかを指定してください。`,
  }),
  notOneOf: (role: string, named: string, codes: readonly string[]): Text => ({
    en: `${role}: the registry has no ${role} "${named}". Give one of ${codes.slice(0, 10).join(", ")}, or add it to the registry.`,
    ja: `${role}: レジストリに該当する "${named}" がありません。${codes.slice(0, 10).join("、")} のいずれかを指定するか、レジストリに追加してください。`,
  }),
  noParty: (role: string): Text => ({
    en: `This stage needs a ${role}. Add a user with \`role: ${role}\` to the registry; a yard or a warehouse also needs a bonded area that it manages.`,
    ja: `この段階には \`role: ${role}\` の利用者が必要です。レジストリに追加してください。CYと保税蔵置場には、管理する保税地域も必要です。`,
  }),
  refused: (procedure: string, user: string, reason: Text): Text => ({
    en: `Nothing was changed, as the ${procedure} of ${user} failed on the way: ${reason.en}`,
    ja: `途中の ${user} の ${procedure} がエラーになったため、何も変更していません: ${reason.ja}`,
  }),
  staged: (stage: string, messages: number): Text => ({
    en: `Cargo was brought to the stage "${stage}". Journal entries: ${messages}.`,
    ja: `貨物を段階 "${stage}" まで進めました（ジャーナル${messages}件）。`,
  }),
};

export const playText = {
  scenario: {
    en: "play a scenario into an empty database first, and go on from its clock",
    ja: "空のデータベースでシナリオを再生し、その時刻から続けます",
  },
  until: { en: "end the scenario with this message file", ja: "この電文ファイルまで再生します" },
  untilAlone: {
    en: "--until names a file of a scenario. Give --scenario DIR too.",
    ja: "--until はシナリオ内のファイルを指定します。--scenario DIR も付けてください。",
  },
  noFolder: (folder: string): Text => ({
    en: `${folder}: no such folder. Name a scenario's folder, or a shipped scenario such as demo.`,
    ja: `${folder}: フォルダーがありません。シナリオのフォルダーか、demo などの同梱シナリオを指定してください。`,
  }),
  outside: (folder: string): Text => ({
    en: `${folder}: a request can name only a folder below the one in which the server was started. Move the scenario there.`,
    ja: `${folder}: リクエストで指定できるのは、サーバーを起動したフォルダー以下だけです。シナリオをそこへ移してください。`,
  }),
  noStep: (folder: string, name: string, stems: readonly string[]): Text => ({
    en: `${folder}: it has no message file "${name}". Name one of ${stems.join(", ")}.`,
    ja: `${folder}: 電文ファイル "${name}" がありません。${stems.join("、")} のいずれかを指定してください。`,
  }),
  played: (folder: string, last: string, now: string): Text => ({
    en: `${folder} was played to the end of ${last}. The clock stands at ${now}.`,
    ja: `${folder} を ${last} まで再生しました。時計は ${now} で止まっています。`,
  }),
  notEmpty: (folder: string, database: string, now: string): Text => ({
    en: `${folder} was not played, as ${database} holds messages already. The clock stands at ${now}. To start again, name another --spool, or add --db :memory:.`,
    ja: `${database} にはすでに電文があるため、${folder} は再生しませんでした。時計は ${now} で止まっています。最初からやり直すには、別の --spool を指定するか --db :memory: を付けてください。`,
  }),
};
