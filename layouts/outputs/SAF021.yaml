code: SAF021
branch: 1
otherCodes: { AAF0211: project }
name: 口座使用不可通知情報
title: Account unusable
source: observed
since: 0.2.0
itemSource: project
class: P
subject: [declarationNumber]
items:
  - include: taxDemand
  - { use: bankAccount, key: account }
  - {
      key: bankUnreachable,
      name: 口座使用不可識別,
      attr: an,
      width: 1,
      values: { L: { en: "the debit could not be sent to the bank", ja: "金融機関へ引落し依頼を送信できなかった" } },
    }
