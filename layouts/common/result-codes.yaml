# Result codes that no one procedure owns. An item's or a procedure's `codes` put NACCS's own in their place.
checks:
  missing:
    code: S9001
    text:
      en: A required item is blank. Fill it in.
      ja: 必須項目が空欄です。入力してください。
  characters:
    code: S9002
    text:
      en: The item holds a forbidden character. Remove it.
      ja: 使用できない文字が含まれています。取り除いてください。
  number:
    code: S9003
    text:
      en: The item is not a valid number. Send right-justified digits with no sign.
      ja: 数値として正しくありません。符号を付けず、数字を右詰めで入力してください。
  format:
    code: S9004
    text:
      en: The item is not in its format.
      ja: 項目の形式が正しくありません。
  value:
    code: S9005
    text:
      en: The value is not allowed.
      ja: この値は使用できません。
  table:
    code: S9006
    text:
      en: The code is unknown.
      ja: 登録されていないコードです。
  tooLong:
    code: S9007
    text:
      en: The line is wider than its item. Shorten it.
      ja: 行が項目の桁数を超えています。短くしてください。
  forbidden:
    code: S9008
    text:
      en: The item must be blank here. Clear it.
      ja: この項目はここでは入力できません。空欄にしてください。
  surplus:
    code: S9009
    text:
      en: The message has more lines than its layout. Remove the surplus.
      ja: 電文の行数が項目表より多くなっています。余分な行を取り除いてください。
  messageLength:
    code: E0001
    source: published
    text:
      en: The message is longer than the procedure takes. Remove the surplus lines.
      ja: この業務では処理できない電文長です。余分な行を取り除いてください。
  duplicate:
    code: R9001
    text:
      en: An earlier occurrence holds the same value. Send each once.
      ja: 前の欄に同じ値があります。同じ値は1回だけ入力してください。
  indexTag:
    code: R9002
    text:
      en: The index tag was not issued for this inquiry. Copy it from the last reply and keep the items, or blank it.
      ja: この照会に対して発行された索引引継情報ではありません。直前の応答から写して項目を変えずに送るか、空欄にしてください。
  temporaryPassword:
    code: U0001
    source: published
    text:
      en: The user has not changed a temporary password. Remove `temporaryPassword` from the user in the registry.
      ja: 初期パスワードが変更されていません。レジストリの利用者から `temporaryPassword` を削除してください。

systemCodes:
  procedureUnknown:
    code: A0001
    source: published
    text:
      en: This procedure is not simulated. `naccs procedures` lists those that are. To script its answer, add it under `stubs` in the registry (docs/stubs.md).
      ja: この業務はシミュレートしていません。対応している業務は `naccs procedures` で確認できます。応答を用意するには、レジストリの `stubs` に追加してください（docs/stubs.md）。
  procedureSuspended:
    code: A0002
    source: published
    text:
      en: The procedure is suspended. Send it again later.
      ja: この業務は停止中です。しばらくしてから再送信してください。
  userUnknown:
    code: A0003
    source: published
    text:
      en: The user code is unknown.
      ja: 利用者コードが登録されていません。
  passwordWrong:
    code: A0004
    source: published
    text:
      en: The password is wrong. Send the one that the registry holds.
      ja: パスワードが違います。レジストリに登録されているパスワードを送信してください。
  idNumberUnknown:
    code: A0005
    source: published
    text:
      en: The ID number is not registered for this user.
      ja: この利用者には、この識別番号が登録されていません。
  serviceNotOpen:
    code: A0006
    source: published
    text:
      en: The service has not opened yet. Send it again later.
      ja: サービスの開始前です。しばらくしてから再送信してください。
  centreFailed:
    code: A0007
    source: published
    text:
      en: Processing failed at the centre, and nothing was changed. This is a bug in naccs-sim or in a layout.
      ja: センターでの処理に失敗しました。データは変更されていません。naccs-sim の不具合か、レイアウトの誤りです。
  badLength:
    code: A0008
    source: published
    text:
      en: The message length is wrong. It counts every byte, the header and each CRLF included.
      ja: 電文長が正しくありません。電文長は、ヘッダーと各行のCRLFを含めた全体のバイト数です。
  headerCharacter:
    code: A0009
    source: published
    text:
      en: The header holds an illegal character. Remove it.
      ja: ヘッダーに使用できない文字が含まれています。取り除いてください。
  serviceClosed:
    code: A0010
    source: published
    text:
      en: The service has closed. Send it again later.
      ja: サービスは終了しています。しばらくしてから再送信してください。
  centreBusy:
    code: A0011
    source: published
    text:
      en: The centre is busy. Send it again.
      ja: センターが混雑しています。再送信してください。
  notEntitled:
    code: A0012
    source: published
    text:
      en: This kind of user may not send this procedure.
      ja: この業種の利用者は、この業務を行えません。
  userBarred:
    code: A0014
    source: published
    text:
      en: The user is barred. Remove `barred` from the user in the registry.
      ja: この利用者は利用を停止されています。レジストリの利用者から `barred` を削除してください。
  headerMalformed:
    code: A0016
    source: published
    text:
      en: The header is malformed.
      ja: ヘッダーの形式が正しくありません。
  notWireFormat:
    code: A9001
    text:
      en: The file is not in the wire format, and strict mode forgives nothing. Send EUC-JP, CRLF and full-width items.
      ja: ファイルが電文の形式どおりではありません。厳格モードでは違いを許容しません。EUC-JP、CRLFで、各項目を桁数どおりに送信してください。
  encodingUnclear:
    code: A9002
    text:
      en: The file's encoding cannot be told for sure. Send it in the wire format, or as UTF-8 with a byte-order mark.
      ja: ファイルの文字コードを判別できません。電文の形式（EUC-JP）か、BOM付きのUTF-8で送信してください。
  earlierTable:
    code: A9003
    text:
      en: The message has an item table that has since been corrected, and strict mode forgives nothing. Send today's, which `naccs layout show` prints.
      ja: 訂正前の項目表による電文です。厳格モードでは受け付けません。`naccs layout show` で現在の項目表を確認し、それに合わせて送信してください。

rules:
  moreData:
    code: W1001
    source: observed
    text:
      en: More remains. Send the same inquiry again with the index tag of this reply.
      ja: 続きのデータがあります。この応答の索引引継情報を付けて、同じ照会をもう一度送信してください。
