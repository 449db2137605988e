code: EDA01
name: 輸出申告変更事項登録
title: Register a change to an export declaration
area: export-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: Registers a change to a declaration that is lodged and not yet permitted.
  ja: 申告済みで許可前の内容について、変更事項を登録します。
choices:
  - en: The table is EDA's. The change gets the next branch of the number, keeps the rates of the day of declaration, and counts once EDE lodges it.
    ja: 項目表はEDAと同じです。変更には次の枝番が払い出され、申告日の換算レートを使います。EDEで申告した時点で有効になります。
senders: [broker, shipper]
subject: [declarationNumber]

items:
  - { use: exportDeclarationNumber, key: declarationNumber, required: true }
  - include: exportParticulars

notice:
  - { use: exportDeclarationNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notLodger: { code: U9001 }
  notLodged: { code: E9002 }
  permittedAlready: { code: E9003 }
  declarationVoid: { code: E9004 }
  changesUsedUp: { code: E9005 }
  notJapanesePort: { code: S9101, item: loadingPort }
  shareUnknown: { code: R9101, item: lines.factor }
  sharesExceedTotal: { code: R9102, item: factorTotal }
  valueTooLarge: { code: R9103, item: invoiceAmount }
  notSmallValue: { code: R9104 }
  tooManyCurrencies: { code: R9105, item: invoiceCurrency }
  noExchangeRate: { code: E9010, item: invoiceCurrency }

outputs:
  exportInputCopy: {}
