import type { Text } from "../text.js";

export const centreText = {
  earlierTable: (code: string, release: string): Text => ({
    en: `read by the item table of naccs-sim ${release}; \`naccs layout show ${code}\` prints today's`,
    ja: `naccs-sim ${release} の項目表で読み取りました。現在の項目表は \`naccs layout show ${code}\` で確認できます`,
  }),
  notAnInput: {
    en: "This is an output of the centre, not an input.",
    ja: "これはセンターからの出力電文で、入力電文ではありません。",
  },
  inField: (key: string, name: string): Text => ({
    en: `It is in ${key} (${name}).`,
    ja: `${key}（${name}）に含まれています。`,
  }),
  systemIdentifier: (value: string): Text => ({
    en: `The system identifier is ${value}. Send 1 for air or 2 for sea.`,
    ja: `システム識別が ${value} です。航空は1、海上は2を指定してください。`,
  }),
  found: (differences: Text): Text => ({ en: `Found: ${differences.en}.`, ja: `見つかった違い: ${differences.ja}。` }),
  tableUnbound: (cause: Text): Text => ({
    en: `It would be, but your table does not bind to ours. Remove its file and run \`naccs import\` again, or mend this: ${cause.en}`,
    ja: `指定の項目表を本プロジェクトの項目に対応付けできれば、シミュレートできます。そのファイルを削除して \`naccs import\` をやり直すか、次の点を直してください: ${cause.ja}`,
  }),
  tableOfRelease: (release: string): Text => ({
    en: `It is that of naccs-sim ${release}.`,
    ja: `naccs-sim ${release} の項目表です。`,
  }),
  whoMaySend: (code: string, senders: Text, role: Text): Text => ({
    en: `${code} is for ${senders.en}; the sender's role is ${role.en}.`,
    ja: `${code} を行えるのは${senders.ja}ですが、入力者の業種は${role.ja}（\`role: ${role.en}\`）です。`,
  }),
  addIdNumber: (idNumber: string, setting: string): Text => ({
    en: `Correct it, or add ${idNumber} to \`${setting}\` in the registry.`,
    ja: `訂正するか、レジストリの \`${setting}\` に ${idNumber} を追加してください。`,
  }),
  addToRegistry: (code: string, section: string): Text => ({
    en: `Correct it, or add ${code} under \`${section}\` in the registry.`,
    ja: `訂正するか、レジストリの \`${section}\` に ${code} を追加してください。`,
  }),
  misfit: (code: string, problem: Text): Text => ({
    en: `${code} cannot carry ${problem.en} Or give it room in your layout of ${code}.`,
    ja: `${code} に収まらない値があります。${problem.ja}または、お使いの ${code} のレイアウトで桁数を広げてください。`,
  }),
  injected: { en: "This answer is an injected fault.", ja: "この応答は、注入された障害によるものです。" },
  unknownCode: (code: string, remedy: Text): Text => ({
    en: `"${code}" is unknown. ${remedy.en}`,
    ja: `"${code}" は登録されていません。${remedy.ja}`,
  }),
  namesNobody: (fields: Text): Text => ({
    en: `The header names no user. These fields are blank: ${fields.en}. Fill them in, or say whose such a message is with \`--user CODE\`.`,
    ja: `ヘッダーに利用者の指定がありません。空欄の項目: ${fields.ja}。入力するか、\`--user 利用者コード\` で入力者を指定してください。`,
  }),
  unusedRegistry: (file: string): Text => ({
    en: `${file} is not in use, as the demo registry is. Name it with \`--registry ${file}\`.`,
    ja: `現在はデモ用レジストリを使っており、${file} は読み込んでいません。\`--registry ${file}\` で指定してください。`,
  }),
};
