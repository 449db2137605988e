code: CEA
name: 輸入申告審査終了
title: End the examination of an import
area: import-clearance
airToo: true
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Customs ends the examination or inspection of a declaration, which goes on to payment and the permit.
  ja: 税関が審査または検査の終了を登録します。申告は納付と許可へ進みます。
choices:
  - en: A preliminary declaration goes on when the real one is made.
    ja: 予備申告は、本申告の時点で先へ進みます。
  - en: After a release before the permit, a second CEA fixes the tax and leads to the permit.
    ja: 許可前引取の承認後は、2回目のCEAで税額が確定し、納付と許可へ進みます。
senders: [customs]
subject: [declarationNumber]

items:
  - { use: clearanceNumber, key: declarationNumber, required: true }

notice:
  - { use: clearanceNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notDecidingOffice: { code: U9001 }
  notLodged: { code: E9002 }
  examinationEnded: { code: E9003 }
  declarationVoid: { code: E9004 }

outputs:
  importPermitNotice: {}
  importApproval: {}
  permittedImport: {}
  paymentSlip: {}
  paymentNumber: {}
  accountUnusable: {}
  securityTooLow: {}
