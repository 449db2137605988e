code: CYE
name: システム外CY搬入確認（一括搬入）
title: Carry in all that was registered ahead
area: discharge
fidelity: supporting
source: project
summary:
  en: Carries in every container and B/L that the sender registered with CYD01 under one transport approval, and starts
    what waits for them.
  ja: 入力者が1つの保税運送承認番号でCYD01に登録したコンテナとB/Lをすべて搬入し、それらを待っていた処理を起動します。
choices:
  - en: Its starts and warnings are those of CYB. It takes no accident report.
    ja: 起動処理と注意喚起メッセージはCYBと同じです。事故の報告はできません。
senders: [yard]
subject: [outsideApproval]

items:
  - include: carryInMoment
  - { use: outsideApproval, required: true }

notice:
  - outsideApproval
  - { use: count, key: containerCount, name: コンテナ本数 }
  - { use: count, key: billCount, name: B/L件数 }

rules:
  noBondedArea: { code: U9001 }
  nothingAnnounced:
    code: E9001
    item: outsideApproval
    text:
      en: Nothing of the sender's waits under this approval. Check its number, or register the cargo with CYD01.
      ja: この承認番号で搬入を待っている入力者の貨物はありません。番号を確認するか、CYD01で貨物を登録してください。
  carryInDateFar: { code: W9001 }
  carryInTimeWanted: { code: W9002 }

outputs:
  dangerousCargo: {}
