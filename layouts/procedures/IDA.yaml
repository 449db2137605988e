code: IDA
name: 輸入申告事項登録
title: Register an import declaration
area: import-clearance
airToo: true
fidelity: described
source: observed
summary:
  en: Registers the particulars of an import, works out its value and taxes, and gives the number that IDC declares. Sent again with that number, it corrects them.
  ja: 輸入申告の事項を登録し、課税価格と税額を計算して、IDCで使う申告等番号を払い出します。その番号を付けて再度送信すると訂正になります。
choices:
  - en: The table is the sixth generation's (2017 to 2025), as public clients send it. Today's is longer; lay yours over it with `naccs import`.
    ja: 項目表は、公開されているクライアントが送信する第6次NACCS（2017〜2025年）のものです。現行の項目表はこれより長いため、`naccs import` でお手元の表を取り込んでください。
  - en: Only the items that a rule needs are required. Codes whose lists are not public, such as the terms of price, are echoed unchecked.
    ja: 必須項目は、チェックに必要なものだけです。価格条件など、コード表が公開されていない項目は、チェックせずにそのまま出力します。
  - en: The cargo need not be known yet, since IDC checks it. A blank office is the one over the bonded area.
    ja: 貨物情報はIDCで確認するため、この時点ではなくてもかまいません。あて先官署が空欄の場合は、蔵置場を管轄する官署になります。
  - en: Rates are those of the planned date, or of today if that is later. The page on import clearance gives the arithmetic.
    ja: 税率と換算レートは、申告予定年月日（過去の日付または空欄なら当日）のものです。計算方法は輸入通関のページにあります。
  - en: A certificate flag Y for food, plants or animals issues a common number. One that was issued elsewhere is taken as it is.
    ja: 食品・植物・動物の証明識別がYの場合、共通管理番号を払い出します。ほかで払い出された番号はそのまま受け付けます。
  - en: One that waits to start is not declared yet, and can be corrected. That cancels the start, with a warning, and IDC is sent again.
    ja: 自動起動待ちの登録は申告前のため、訂正できます。訂正すると自動起動は取り消され、注意喚起を返します。IDCを再度送信してください。
  - en: A registration that is not declared is purged after 10 days, not counting Sundays and holidays.
    ja: 申告されなかった登録は、日曜日と祝日を除く10日の後に削除されます。
  - en: A registration in 0.1.0's four-item table has no lines. It is declared, but never classed or taxed, and waits for customs to permit it with CEA or PAI.
    ja: 0.1.0の4項目の表による登録には欄がありません。申告はできますが、審査区分の選定と課税は行われず、税関がCEAまたはPAIで許可します。
senders: [broker, shipper]
subject: [billNumbers]

items:
  - include: importRegistration

earlier:
  - release: 0.1.0
    subject: [billNumber]
    items:
      - { use: importDeclarationKind, key: kind, required: true }
      - { use: billNumber, required: true }
      - { use: bondedArea, name: 通関予定蔵置場コード, required: true }
      - { use: dischargePort, required: true }

notice:
  - { use: clearanceNumber, key: declarationNumber }
  - billNumber

rules:
  noSuchDeclaration: { code: E9001 }
  notRegistrant: { code: U9001 }
  lodgedAlready: { code: E9002 }
  startCancelled: { code: W9001 }
  specialKindTooEarly:
    code: S9104
    item: kind
    text:
      en: T and V follow a release permit. Send them with IDA01.
      ja: TとVは引取許可の後の種別です。IDA01で入力してください。
  airOnlyKind: {}
  cargoTypeNotAllowed: {}
  notDeferrable: {}
  securityMissing: {}
  priceMissing: {}
  adjustmentTooLarge: {}
  taxTwice: {}
  tooManyTaxes: {}
  notFreeOfDuty: {}
  taxTypeUnknown: {}
  notJapanesePort: { formerly: [portNotInJapan], code: S9101, item: dischargePort }
  shareUnknown: { code: R9109, item: lines.factor }
  sharesExceedTotal: { code: R9110, item: factorTotal }
  valueTooLarge: { code: R9111, item: invoiceAmount }
  notSmallValue: { code: R9112 }
  tooManyCurrencies: { code: R9113, item: invoiceCurrency }
  noExchangeRate: { code: E9105, item: invoiceCurrency }
  commonNumberLapsed: { code: S0750, source: published }
  arrivalDateDiffers: { code: E3034, item: arrivalDate, source: published }

outputs:
  importInputCopy: {}
