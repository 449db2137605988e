code: IDA01
name: 輸入申告変更事項登録
title: Register a change to an import declaration
area: import-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: Registers a change to a lodged declaration, or the special declaration that follows a release permit.
  ja: 申告済みの内容の変更事項、または引取許可後の特例申告の事項を登録します。
choices:
  - en: The table is IDA's. The change gets the next branch of the number, and counts once IDE lodges it; for a preliminary declaration, IDC or its automatic start does.
    ja: 項目表はIDAと同じです。変更には次の枝番が払い出され、IDE（予備申告ではIDCまたは自動起動）で申告した時点で有効になります。
  - en: Any branch that has been issued names the declaration, in every procedure.
    ja: どの業務でも、払出し済みの枝番であれば同じ申告として扱います。
  - en: The kind may change only to one that leads to the same decision. A declaration that is lodged keeps the rates of that day.
    ja: 申告等種別は、同じ許可・承認になる種別の間でのみ変更できます。本申告後は申告日の税率と換算レートを使います。
senders: [broker, shipper]
subject: [declarationNumber]

items:
  - { use: clearanceNumber, key: declarationNumber, required: true }
  - include: importParticulars

notice:
  - { use: clearanceNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notLodger: { code: U9001 }
  notLodged: { code: E9002 }
  permittedAlready: { code: E9003 }
  kindCannotChange: { code: E9004 }
  changesUsedUp: { code: E9005 }
  declarationVoid: { code: E9006 }
  taxPaid: {}
  fixedSinceRelease:
    code: R9114
    item: declarationNumber
    text:
      en: A special declaration may change only the kind, the invoice flag, the security, and the code, origin, quantities and customs value of each line. Recall the rest with IDD.
      ja: 特例申告で変更できるのは、種別、インボイス識別、担保登録番号、各欄の品目コード・原産地・数量・課税価格だけです。その他はIDDで呼び出した内容のままにしてください。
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
  notJapanesePort: { code: S9101, item: dischargePort }
  shareUnknown: { code: R9109, item: lines.factor }
  sharesExceedTotal: { code: R9110, item: factorTotal }
  valueTooLarge: { code: R9111, item: invoiceAmount }
  notSmallValue: { code: R9112 }
  tooManyCurrencies: { code: R9113, item: invoiceCurrency }
  noExchangeRate: { code: E9105, item: invoiceCurrency }
  commonNumberLapsed: { code: S0750, source: published }

outputs:
  importInputCopy: {}
