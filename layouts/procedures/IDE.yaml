code: IDE
name: 輸入申告変更
title: Lodge a change to an import declaration
area: import-clearance
airToo: true
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Lodges what IDA01 has registered.
  ja: IDA01で登録した変更事項または特例申告を申告します。
choices:
  - en: The changed declaration is classed again, never lower than before. Unless it is of class 1, its examination starts anew.
    ja: 変更後の内容で審査区分を選び直します（下がることはありません）。区分1以外は、審査をやり直します。
  - en: A special declaration is not examined, and its tax falls due at once.
    ja: 特例申告は審査されず、直ちに納付の対象になります。
senders: [broker, shipper]
subject: [declarationNumber]

items:
  - { use: clearanceNumber, key: declarationNumber, required: true }

notice:
  - { use: clearanceNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notLodger: { code: U9001 }
  noChangeRegistered: { code: E9021 }
  stillPreliminary:
    code: E9022
    item: declarationNumber
    text:
      en: The declaration is preliminary. Lodge its change with IDC.
      ja: 予備申告中です。変更事項はIDCで申告してください。
  importDeclared: {}
  otherDeclarationWaits: {}
  noCargoToDeclare: {}
  notImportCargo: { code: E9005, item: declarationNumber }
  notInDeclaredArea: {}
  hasImportPermit: {}
  onHold: { code: E9009, item: declarationNumber }
  accident: { code: E9010, item: declarationNumber }
  correctionPending: { code: E9011, item: declarationNumber }
  manualHandling: { code: E9012, item: declarationNumber }
  declaredAsParts: {}
  notApprovedForStorage: {}
  leftOrdinaryBond: {}
  inTransport: {}
  packagesDiffer: { code: E9017 }
  ratesChanged: { code: E9018 }
  overtimeUnrequested: { code: E9019 }
  outsideRequestedHours: { code: E9020 }
  noSpecialist: { code: U9002 }
  taxPaid: {}
  arrivalDateDiffers: { code: E9023, item: declarationNumber }

outputs:
  importCopy: {}
  importInspection: {}
  importPermitNotice: {}
  importApproval: {}
  permittedImport: {}
  paymentSlip: {}
  paymentNumber: {}
  accountUnusable: {}
  securityTooLow: {}
