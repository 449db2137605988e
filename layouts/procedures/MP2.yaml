code: MP2
name: MPN消込
title: Record a payment through MPN
area: import-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: Records an electronic payment, and permits if nothing else is missing.
  ja: 電子納付の消込を行い、ほかの要件がそろっていれば許可します。
choices:
  - en: Any customs user stands in for the payment network. The payment number is the declaration number.
    ja: マルチペイメントネットワークの代わりに、任意の税関利用者から送信します。納付番号は申告等番号と同じです。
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
  taxPaid: {}
  nothingToPayThisWay: {}

outputs:
  importPermitNotice: {}
  permittedImport: {}
