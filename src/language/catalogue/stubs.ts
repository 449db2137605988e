import type { Text } from "../text.js";

export const stubText = {
  resultExpected: {
    en: "Expected a result code, such as 00000, E0012 or S0003-KND-0001",
    ja: "00000、E0012、S0003-KND-0001 のような処理結果コードを指定してください",
  },
  outputCodeExpected: {
    en: "Expected an output code of at most seven characters, such as SAD1AG2",
    ja: "SAD1AG2 のような7文字以内の出力情報コードを指定してください",
  },
  lineExpected: {
    en: "Expected a line number from 2, since the header is line 1",
    ja: "2 以上の行番号を指定してください（1行目はヘッダーです）",
  },
  tooManyResults: (room: number): Text => ({
    en: `a notice has room for ${room} result codes, and a success takes the first. Give fewer.`,
    ja: `処理結果コードは正常終了の 00000 を含めて${room}個までです。数を減らしてください。`,
  }),
  userUnknown: (user: string): Text => ({
    en: `"${user}" is unknown. Correct it, or add it under \`users\` in the registry.`,
    ja: `利用者 "${user}" は登録されていません。訂正するか、レジストリの \`users\` に追加してください。`,
  }),
  noLayout: (code: string): Text => ({
    en: `${code} has no layout, so its items have no keys. Work by line instead, or import its table with \`naccs import\`.`,
    ja: `${code} にはレイアウトがないため、項目をキーで指定できません。行で指定するか、\`naccs import\` で項目表を取り込んでください。`,
  }),
  noSuchItem: (code: string, key: string): Text => ({
    en: `${code} has no item "${key}". \`naccs layout show ${code}\` lists the keys.`,
    ja: `${code} に項目 "${key}" はありません。キーは \`naccs layout show ${code}\` で確認できます。`,
  }),
  noSuchPlaceholder: (written: string): Text => ({
    en: `${written} is no placeholder. Use {{item.KEY}}, {{line.2}}, {{user}}, {{counter.NAME}}, {{counter.NAME.8}}, {{date}} or {{time}}.`,
    ja: `${written} は差し込み記号ではありません。{{item.KEY}}、{{line.2}}、{{user}}、{{counter.NAME}}、{{counter.NAME.8}}、{{date}}、{{time}} のいずれかを使ってください。`,
  }),
  oneBody: {
    en: "give `code` with `items` or `lines`, or else `file` alone.",
    ja: "`code` と `items` または `lines` の組、あるいは `file` だけを指定してください。",
  },
  noticeOrOutput: {
    en: "the first output carries the result, so there is no notice to fill. Remove `notice`.",
    ja: "最初の出力情報が処理結果を伝えるため、処理結果通知は作られません。`notice` を削除してください。",
  },
  noFilesHere: {
    en: "a request cannot name the server's files. Give `code` and `lines`, or put the stub in the registry.",
    ja: "リクエストからサーバー上のファイルは指定できません。`code` と `lines` を指定するか、スタブをレジストリに記述してください。",
  },
  notRecorded: (file: string): Text => ({
    en: `${file} does not hold whole outputs alone. Name a file that the centre sent; \`naccs decode\` shows what it holds.`,
    ja: `${file} の内容が完全な出力電文だけではありません。センターから受信したファイルを指定してください。内容は \`naccs decode\` で確認できます。`,
  }),
  doesNotFit: (code: string, problem: Text): Text => ({
    en: `The stub's ${code} cannot be written: ${problem.en}`,
    ja: `スタブの ${code} を作成できません: ${problem.ja}`,
  }),
  recipientUnknown: (user: string): Text => ({
    en: `The stub sends an output to "${user}", who is not in the registry. Correct its \`to\`, or add the user.`,
    ja: `スタブの出力先 "${user}" はレジストリにありません。\`to\` を訂正するか、利用者を追加してください。`,
  }),
  scriptedResult: { en: "A stub scripted this result.", ja: "この処理結果はスタブによる応答です。" },
  scripted: { en: "scripted", ja: "スタブ応答" },
};
