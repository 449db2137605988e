import type { Mixed, Text } from "../../text.js";

export const sendText = {
  oneLine: { en: "Expected one line of text", ja: "1行の文字列を指定してください" },
  title: { en: "Send a message", ja: "電文の送信" },
  titleOf: (code: string): Text => ({ en: `Send ${code}`, ja: `${code} の送信` }),
  procedureCode: { en: "Procedure code", ja: "業務コード" },
  open: { en: "Open the form", ja: "フォームを開く" },
  another: { en: "Another procedure", ja: "ほかの業務" },
  fillSample: { en: "Fill in a sample", ja: "サンプルを入力" },
  senderAndHeader: { en: "Sender and header", ja: "入力者とヘッダー" },
  otherFields: { en: "Other fields of the header", ja: "ヘッダーのその他の項目" },
  headerNote: {
    en: "A blank 識別番号 is the sender's first. The password and the length are filled in for you.",
    ja: "識別番号が空欄なら、入力者の最初の識別番号を使います。パスワードと電文長は自動で設定します。",
  },
  items: { en: "Items", ja: "入力項目" },
  legend: <Part>(always: Part, sometimes: Part): Mixed<Part> => ({
    en: [
      always,
      " required ",
      sometimes,
      " required in some cases · widths are in bytes · the bar below says what an item may hold",
    ],
    ja: [always, " 必須 ", sometimes, " 条件付きで必須 · 桁数はバイト単位です · 入力条件は下のバーに表示されます"],
  }),
  send: { en: "Send", ja: "送信" },
  sendAnyway: { en: "Send anyway", ja: "このまま送信" },
  downloadHint: { en: "A wire file, with its passwords masked", ja: "パスワードを伏せた電文ファイル" },
  nextDefect: { en: "Go to the next defect", ja: "次の不備へ" },
  shortcut: <Part>(keys: Part): Mixed<Part> => ({ en: [keys, " sends"], ja: [keys, " で送信"] }),
  sender: { en: "Sender 利用者コード", ja: "入力者（利用者コード）" },
  maySend: (code: string): Text => ({ en: `May send ${code}`, ja: `${code} を行える利用者` }),
  willBeRefused: { en: "Will be refused", ja: "エラーになる利用者" },
  passwordHint: (mask: string): Text => ({
    en: `type ${mask} for the registry's password`,
    ja: `レジストリのパスワードを使う場合は ${mask} と入力`,
  }),
  addRow: { en: "Add a row", ja: "欄を追加" },
  addRowTo: (title: Text): Text => ({ en: `Add a row to ${title.en}`, ja: `${title.ja}に欄を追加` }),
  needsRow: { en: "Add a row.", ja: "欄を追加してください。" },
  removeRow: (title: string, row: number): Text => ({ en: `Remove ${title} ${row}`, ja: `${title}の${row}欄目を削除` }),
  rowCount: (count: number, limit: number): Text => ({ en: `${count} of ${limit}`, ja: `${count} / ${limit}欄` }),
  rowAdded: (title: string, count: number): Text => ({
    en: `Row added. ${title} has ${count}.`,
    ja: `欄を追加しました。${title}は${count}欄です。`,
  }),
  rowRemoved: (title: string, count: number): Text => ({
    en: `Row removed. ${title} has ${count}.`,
    ja: `欄を削除しました。${title}は${count}欄です。`,
  }),
  defects: (count: number): Text => ({ en: `${count} ${count > 1 ? "defects" : "defect"}`, ja: `不備${count}件` }),
  passes: { en: "Every item passes", ja: "不備はありません" },
  group: (words: string, firstItem: string): Text => ({ en: `${words}`, ja: `${firstItem}ほか` }),
  noProcedure: (code: string): Text => ({
    en: `There is no procedure ${code}. Choose one of these.`,
    ja: `業務 ${code} はありません。一覧から選んでください。`,
  }),
  noEntry: (id: string): Text => ({
    en: `The journal has no message ${id}. Start a new one instead.`,
    ja: `ジャーナルに電文 ${id} はありません。新しく作成してください。`,
  }),
  noForm: (id: number, why: Text): Text => ({
    en: `No form can show entry ${id}. ${why.en} Start a new message instead.`,
    ja: `${id}番の記録はフォームで開けません。${why.ja}新しく作成してください。`,
  }),
  noSample: (code: string): Text => ({
    en: `There is no sample of ${code}. Choose a procedure, and fill in its form.`,
    ja: `${code} のサンプルはありません。業務を選んで、フォームに入力してください。`,
  }),
  noRecall: (id: string): Text => ({
    en: `Output ${id} is no recall's answer. Start a new message instead.`,
    ja: `出力 ${id} は呼出情報ではありません。新しく作成してください。`,
  }),
  staleForm: {
    en: "This form does not fit the centre's layouts. Copy what you typed, and load the page again.",
    ja: "このフォームはセンターのレイアウトと一致しません。入力内容を控えてから、ページを再読み込みしてください。",
  },
  badHeader: (problem: Text): Text => ({
    en: `The header cannot be written: ${problem.en}`,
    ja: `ヘッダーを作成できません: ${problem.ja}`,
  }),
};

/** Where a form's values came from, and how they differ from their source. */
export const fillingText = {
  message: (id: number): Text => ({ en: `message ${id}`, ja: `電文 #${id}` }),
  fromAccepted: <Part>(link: Part): Mixed<Part> => ({
    en: ["Filled from ", link, ", which was accepted."],
    ja: [link, "（正常終了）の内容を入力しました。"],
  }),
  fromRefused: <Part>(link: Part, code: Part): Mixed<Part> => ({
    en: ["Filled from ", link, ", which was refused with ", code, "."],
    ja: [link, "（エラー ", code, "）の内容を入力しました。"],
  }),
  fromRecall: <Part>(link: Part): Mixed<Part> => ({
    en: ["Filled from the recalled items of ", link, ". Complete them, and send."],
    ja: ["呼出情報 ", link, " の内容を入力しました。必要な項目を補って送信してください。"],
  }),
  fromSample: { en: "Filled with a sample.", ja: "サンプルを入力しました。" },
  differs: { en: "The form differs from the original:", ja: "元の電文とは次の点が異なります。" },
  fellDue: {
    en: "It is work that fell due, and has no message.",
    ja: "時刻の到来で起動した処理のため、入力電文がありません。",
  },
  noLayout: (code: string): Text => ({
    en: `Its procedure, ${code}, has no layout.`,
    ja: `業務 ${code} のレイアウトがありません。`,
  }),
  earlierTable: (release: string): Text => ({
    en: `The original has the item table of naccs-sim ${release}. The form has today's.`,
    ja: `元の電文は naccs-sim ${release} の項目表によるものです。フォームは現在の項目表を使います。`,
  }),
  inHeader: (key: string, name: string): Text => ({
    en: `The header's ${key} (${name})`,
    ja: `ヘッダーの ${key}（${name}）`,
  }),
  onLine: (line: number, name: string): Text => ({ en: `Line ${line} (${name})`, ja: `${line}行目（${name}）` }),
  notBlank: (place: Text): Text => ({
    en: `${place.en} was not blank. The form sends it blank.`,
    ja: `${place.ja}には値がありましたが、フォームは空欄で送信します。`,
  }),
  password: (place: Text): Text => ({
    en: `${place.en} held a password, which the journal does not keep. The form sends the registry's.`,
    ja: `${place.ja}のパスワードはジャーナルに残りません。フォームはレジストリのものを送信します。`,
  }),
  padding: (place: Text): Text => ({
    en: `${place.en} was padded wrongly. The form pads it as the layout says.`,
    ja: `${place.ja}はスペースの埋め方が誤っていました。フォームはレイアウトどおりに埋めます。`,
  }),
  noPlace: (place: Text): Text => ({
    en: `${place.en} has no place in today's table. The form leaves it out.`,
    ja: `${place.ja}は現在の項目表にないため、フォームには含めていません。`,
  }),
  surplus: (line: number): Text => ({
    en: `The layout has no place for what stood from line ${line} on. The form leaves it out.`,
    ja: `${line}行目以降はレイアウトに該当する項目がないため、フォームには含めていません。`,
  }),
  unreadable: (place: Text, sign: string): Text => ({
    en: `${place.en} held bytes that a form cannot show. ${sign} stands for them.`,
    ja: `${place.ja}にはフォームに表示できないバイトがありました。${sign} で示しています。`,
  }),
};

/** The system errors that a form puts right by itself. */
export const curedText = {
  passwordWrong: {
    en: "The original's password was wrong. The form sends the registry's.",
    ja: "元の電文はパスワードが誤っていました。フォームはレジストリのものを送信します。",
  },
  badLength: {
    en: "The original's length was wrong. The form writes the true one.",
    ja: "元の電文は電文長が誤っていました。フォームは正しい値を設定します。",
  },
  headerMalformed: {
    en: "The original's header was malformed. The form writes a new one from what could be read.",
    ja: "元の電文はヘッダーの形式が誤っていました。フォームは読み取れた内容から作り直します。",
  },
  encodingUnclear: {
    en: "The original's encoding was unclear. Check the Japanese text.",
    ja: "元の電文は文字コードを判別できませんでした。日本語の内容を確認してください。",
  },
  notWireFormat: {
    en: "The original's file was not in the wire format. The form writes that format.",
    ja: "元のファイルは電文の形式どおりではありませんでした。フォームは正しい形式で作成します。",
  },
};

export const bytesText = {
  title: { en: "Paste or upload wire bytes", ja: "電文の貼り付け・アップロード" },
  intro: {
    en: "One message or several, as your gateway writes them. `********` in place of a password stands for the registry's.",
    ja: "ゲートウェイが作成した電文を、そのまま送信します。複数の電文も送れます。パスワードが `********` なら、レジストリのものを使います。",
  },
  paste: { en: "Paste the text", ja: "電文を貼り付ける" },
  pasteNote: {
    en: "Pasted text is sent as EUC-JP with CRLF line ends. To test the very bytes, upload the file.",
    ja: "貼り付けた内容は EUC-JP・CRLF で送信します。バイト列そのものを試すには、ファイルをアップロードしてください。",
  },
  sendText: { en: "Send the text", ja: "貼り付けた電文を送信" },
  file: { en: "Or choose a file", ja: "またはファイルを選ぶ" },
  sendFile: { en: "Send the file", ja: "ファイルを送信" },
  noMessage: {
    en: "This does not start with a message header, so nothing was sent. If it is YAML or JSON, turn it into a message with `naccs encode`.",
    ja: "先頭が電文のヘッダーではないため、送信していません。YAML や JSON は `naccs encode` で電文に変換してください。",
  },
};
