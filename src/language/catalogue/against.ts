import type { Text } from "../text.js";

export const againstText = {
  option: {
    en: "replay the inputs in a folder of real traffic, and compare our answers with the real ones",
    ja: "実際の送受信電文のフォルダーから入力電文を再生し、応答を実際のものと比較します",
  },
  alone: {
    en: "--against takes its messages from its own folder. Leave out the other paths, --check, --update and --out.",
    ja: "--against は指定したフォルダーの電文だけを使います。ほかのパスと --check、--update、--out は外してください。",
  },
  nothingToReplay: {
    en: "Name a scenario's folder or a message file, or give --against DIR.",
    ja: "シナリオのフォルダーか電文ファイルを指定するか、--against DIR を付けてください。",
  },
  noFolder: (folder: string): Text => ({
    en: `${folder}: no such folder. Name the one that holds your sent and received messages.`,
    ja: `${folder}: フォルダーがありません。送受信電文のあるフォルダーを指定してください。`,
  }),
  noPairs: (folder: string): Text => ({
    en: `${folder}: no input with its answer was found. Put the sent and the received messages below this folder.`,
    ja: `${folder}: 入力電文と応答の組が見つかりません。送信電文と受信電文の両方をこのフォルダー以下に置いてください。`,
  }),
  notMessage: (file: string): Text => ({
    en: `${file}: passed over, as it does not start with a message header.`,
    ja: `${file}: 電文のヘッダーで始まっていないため、読み飛ばしました。`,
  }),
  result: (real: string, ours: string): Text => ({
    en: `result code: real ${real}, ours ${ours}`,
    ja: `処理結果コード: 実際は ${real}、naccs-sim は ${ours}`,
  }),
  outputCode: (real: string, ours: string): Text => ({
    en: `output code: real ${real}, ours ${ours}`,
    ja: `出力情報コード: 実際は ${real}、naccs-sim は ${ours}`,
  }),
  missing: (code: string): Text => ({
    en: `output ${code}: we do not send it`,
    ja: `出力情報 ${code}: naccs-sim は出力しません`,
  }),
  surplus: (code: string): Text => ({
    en: `output ${code}: only we send it`,
    ja: `出力情報 ${code}: naccs-sim だけが出力します`,
  }),
  width: (code: string, line: number, real: number, ours: number): Text => ({
    en: `${code}, line ${line}: real width ${real}, ours ${ours}`,
    ja: `${code} ${line}行目: 実際の桁数は ${real}、naccs-sim は ${ours}`,
  }),
  moreWidths: (code: string, count: number): Text => ({
    en: `${code}: ${count} more lines differ in width`,
    ja: `${code}: ほかに${count}行の桁数が異なります`,
  }),
  lineCount: (code: string, real: number, ours: number): Text => ({
    en: `${code}: the real body has ${real} lines, ours ${ours}`,
    ja: `${code}: 実際の業務個別項目は${real}行、naccs-sim は${ours}行です`,
  }),
  importTable: (code: string): Text => ({
    en: `The table of ${code} differs too much to guess. Import NACCS's own with \`naccs import\`.`,
    ja: `${code} の項目表は違いが大きく、推測できません。\`naccs import\` で NACCS の項目表を取り込んでください。`,
  }),
  unknownUser: {
    en: "`naccs init --from FILE...` makes a registry of the users that your messages name. Give it as --registry.",
    ja: "`naccs init --from FILE...` で電文中の利用者を登録したレジストリを作り、--registry で指定してください。",
  },
  forLayouts: (file: string): Text => ({
    en: `# For ${file} in your --layouts folder`,
    ja: `# --layouts フォルダーの ${file} に記述します`,
  }),
  forRegistry: { en: "# For your registry", ja: "# レジストリに記述します" },
  summary: (compared: number, differing: number, unanswered: number, unpaired: number): Text => ({
    en: `Compared: ${compared}. Differing: ${differing}. Inputs with no answer: ${unanswered}. Outputs that are no immediate answer: ${unpaired}.`,
    ja: `比較${compared}件、相違${differing}件、応答のない入力${unanswered}件、即時応答でない出力${unpaired}件。`,
  }),
};
