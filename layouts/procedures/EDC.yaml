code: EDC
name: 輸出申告
title: Declare an export
area: export-clearance
airToo: true
fidelity: described
source: observed
since: 0.2.0
summary:
  en: "Declares what EDA has registered: at once, before the carry-in, at it, or when the office opens. Class 1 is permitted as soon as the cargo is in."
  ja: EDAで登録した内容を申告します。即時のほか、搬入前申告、搬入時申告、開庁時申告ができます。区分1は、貨物が搬入済みであれば直ちに許可されます。
choices:
  - en: The table is the sixth generation's (2017 to 2025), as a public client sends it. Lay yours over it with `naccs import`.
    ja: 項目表は、公開されているクライアントが送信する第6次NACCS（2017〜2025年）のものです。お手元の表は `naccs import` で取り込めます。
  - en: Classes, specialists and office hours are as for imports.
    ja: 審査区分、通関士、開庁時間の扱いは輸入と同じです。
  - en: A blank bonded area is where the cargo lies or is expected. A lot may lie in several areas, if the declared one is among them.
    ja: 蔵置場が空欄の場合は、貨物のある場所または搬入予定先になります。申告した蔵置場を含んでいれば、複数の蔵置場に分かれていてもかまいません。
  - en: Kinds T, N and M are permitted wherever the cargo is.
    ja: 種別T、N、Mは、貨物の場所にかかわらず許可されます。
  - en: The sources disagree on X for a re-shipment. It is refused only for clearance in a yard.
    ja: 積戻しの搬入前申告については資料が一致していません。CYで通関する場合に限りエラーにします。
senders: [broker, shipper]
subject: [declarationNumber]

items:
  - { use: exportDeclarationNumber, key: declarationNumber, required: true }
  - { use: exportCondition, key: condition }
  - spare

notice:
  - { use: exportDeclarationNumber, key: declarationNumber }
  - { use: exportCondition, key: condition }

rules:
  noSuchDeclaration: { code: E9001 }
  notRegistrant: { code: U9001 }
  lodgedAlready: { code: E9002 }
  lotInAlready:
    code: E9003
    item: condition
    text:
      en: The cargo has been carried in already. Leave the condition blank, or send K.
      ja: 貨物は搬入済みです。申告条件コードを空欄にするか、Kを入力してください。
  reshipmentBeforeYard:
    code: E9004
    item: condition
    text:
      en: A re-shipment is cleared in a yard only after its carry-in. Send I, or wait for CYA.
      ja: CYで通関する積戻しは、搬入後に申告します。Iを入力するか、CYAを待ってください。
  exportDeclared: {}
  otherExportWaits: {}
  noCargoToExport: {}
  exportValueMissing: {}
  statisticalCodeMissing: {}
  kindUnfitForCargo: {}
  lotNotCarriedIn: {}
  lotDetained: {}
  packagesDiffer: { code: E9011 }
  ratesChanged: { code: E9012 }
  overtimeUnrequested: { code: E9013 }
  outsideRequestedHours: { code: E9014 }
  noSpecialist: { code: U9002 }

outputs:
  exportCopy: {}
  exportInspection: {}
  exportPermitNotice: {}
  permittedExport: {}
