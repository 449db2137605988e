code: EDE
name: 輸出申告変更
title: Lodge a change to an export declaration
area: export-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: Lodges what EDA01 has registered.
  ja: EDA01で登録した変更事項を申告します。
choices:
  - en: The changed declaration is classed again, never lower than before. Unless it is of class 1, its examination starts anew.
    ja: 変更後の内容で審査区分を選び直します（下がることはありません）。区分1以外は、審査をやり直します。
senders: [broker, shipper]
subject: [declarationNumber]

items:
  - { use: exportDeclarationNumber, key: declarationNumber, required: true }

notice:
  - { use: exportDeclarationNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notLodger: { code: U9001 }
  noChangeRegistered: { code: E9002 }
  permittedAlready: { code: E9003 }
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
