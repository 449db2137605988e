code: EDA
name: 輸出申告事項登録
title: Register an export declaration
area: export-clearance
airToo: true
fidelity: described
source: observed
since: 0.2.0
summary:
  en: Registers the particulars of an export, works out its FOB value in yen, and gives the number that EDC declares. Sent again with that number, it corrects them.
  ja: 輸出申告の事項を登録し、FOB価格を円に換算して、EDCで使う申告等番号を払い出します。その番号を付けて再度送信すると訂正になります。
choices:
  - en: The table is the sixth generation's (2017 to 2025), as a public client sends it. Lay yours over it with `naccs import`.
    ja: 項目表は、公開されているクライアントが送信する第6次NACCS（2017〜2025年）のものです。お手元の表は `naccs import` で取り込めます。
  - en: It needs only one line. EDC asks for the cargo, the value and the statistical codes.
    ja: 必要なのは1欄だけです。貨物、価格、輸出統計品目番号はEDCで確認します。
  - en: The value is the FOB price, or else the invoice price. Lines share it as an import's do, and a basic price is a line's own value.
    ja: 申告価格はFOB価格、なければインボイス価格です。各欄への按分は輸入と同じで、ベーシックプライス金額はその欄の価格になります。
  - en: One that waits to start is not declared yet, and can be corrected. That cancels the start, with a warning, and EDC is sent again.
    ja: 自動起動待ちの登録は申告前のため、訂正できます。訂正すると自動起動は取り消され、注意喚起を返します。EDCを再度送信してください。
  - en: A registration that is not declared is purged after 10 days, not counting Sundays and holidays.
    ja: 申告されなかった登録は、日曜日と祝日を除く10日の後に削除されます。
senders: [broker, shipper]
subject: [exportNumber, awbNumber]

items:
  - include: exportRegistration

notice:
  - { use: exportDeclarationNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notRegistrant: { code: U9001 }
  lodgedAlready: { code: E9002 }
  startCancelled: { code: W9001 }
  notJapanesePort: { code: S9101, item: loadingPort }
  shareUnknown: { code: R9101, item: lines.factor }
  sharesExceedTotal: { code: R9102, item: factorTotal }
  valueTooLarge: { code: R9103, item: invoiceAmount }
  notSmallValue: { code: R9104 }
  tooManyCurrencies: { code: R9105, item: invoiceCurrency }
  noExchangeRate: { code: E9010, item: invoiceCurrency }

outputs:
  exportInputCopy: {}
