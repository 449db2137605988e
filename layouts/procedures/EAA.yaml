code: EAA
name: 輸出許可内容変更申請事項登録
title: Register a change to an export permit
area: export-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: "Registers a change to a permit: of the vessel (S), or of the quantity and the like (N)."
  ja: 許可後の変更事項（船名等の変更S、数量等の変更N）を登録します。
choices:
  - en: The table is EDA's, after the kind of change and its reason. The change gets the next branch of the number.
    ja: 項目表は、変更識別と変更理由の後にEDAの項目が続きます。変更には次の枝番が払い出されます。
  - en: The list gives U0041 and U0042 a second time, as U0044 and U0045. We take those to be for kinds T, N and M.
    ja: 公開されている一覧では、U0041とU0042と同じ内容がU0044とU0045にもあります。後者は種別T、N、Mのものと解釈しています。
senders: [broker, shipper]
codes: { surplus: E0001 }
subject: [declarationNumber]

items:
  - { use: exportDeclarationNumber, key: declarationNumber, required: true }
  - include: permitChange
  - include: exportParticulars

notice:
  - { use: exportDeclarationNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  othersChangeWaits: {}
  notEntrusted: {}
  notAuthorisedBroker: {}
  othersAuthorisedChangeWaits: {}
  notEntrustedByAuthorised: {}
  notPermitted: {}
  changeAwaitsApproval: {}
  changesUsedUp: { code: E9002 }
  beyondChangeKind:
    code: R9106
    item: changeKind
    text:
      en: S changes only the vessel, the port of loading, the departure and the remarks. N changes anything but the kind, the exporter, the office, the bonded area and the cargo number. Recall the rest with EAB.
      ja: Sで変更できるのは船舶、積込港、出港予定日、記事だけです。Nでは、種別、輸出者、官署、蔵置場、貨物の番号を変更できません。その他はEABで呼び出した内容のままにしてください。
  notJapanesePort: { code: S9101, item: loadingPort }
  shareUnknown: { code: R9101, item: lines.factor }
  sharesExceedTotal: { code: R9102, item: factorTotal }
  valueTooLarge: { code: R9103, item: invoiceAmount }
  notSmallValue: { code: R9104 }
  tooManyCurrencies: { code: R9105, item: invoiceCurrency }
  noExchangeRate: { code: E9010, item: invoiceCurrency }

outputs:
  exportInputCopy: {}
