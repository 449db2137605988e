code: COW
name: 保留解除
title: Release a held permit
area: import-clearance
airToo: true
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Tries again for an import or export permit that was held for want of security or funds, or by the state of the cargo.
  ja: 担保不足、口座残高不足、または貨物の状態により保留された輸入・輸出の許可について、再度処理を行います。
choices:
  - en: If the security or the debit fails again, the message is accepted and the notice of the failure is sent again.
    ja: 担保の引落しや口座振替に再度失敗した場合も正常終了し、不足の通知を改めて出力します。
senders: [broker, shipper]
subject: [declarationNumber]

items:
  - { use: clearanceNumber, key: declarationNumber, required: true }

notice:
  - { use: clearanceNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notLodger: { code: U9001 }
  nothingHeld:
    code: E9002
    item: declarationNumber
    text:
      en: The declaration is not held. IID or IEX shows what it waits for.
      ja: この申告は保留されていません。状態はIIDまたはIEXで確認できます。
  cargoDetained: {}

outputs:
  importPermitNotice: {}
  importApproval: {}
  permittedImport: {}
  paymentSlip: {}
  paymentNumber: {}
  accountUnusable: {}
  securityTooLow: {}
  exportPermitNotice: {}
  permittedExport: {}
