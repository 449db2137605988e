code: RCC
name: 領収確認
title: Confirm a direct payment
area: import-clearance
airToo: true
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Customs confirms that the tax on a payment slip has been paid.
  ja: 税関が直納による納付の領収を確認します。
choices:
  - en: Outside office hours the permit needs an out-of-hours request of the declarant's, or else comes at the next opening.
    ja: 閉庁中は、申告者の時間外執務要請届がある場合に許可されます。ない場合は、次の開庁時に許可されます。
senders: [customs]
subject: [declarationNumber]

items:
  - { use: clearanceNumber, key: declarationNumber, required: true }

notice:
  - { use: clearanceNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notDecidingOffice: { code: U9001 }
  taxPaid: {}
  nothingToPayThisWay: {}

outputs:
  importPermitNotice: {}
  permittedImport: {}
