code: CYE
name: システム外CY搬入確認（一括搬入）
title: Carry in all that was registered ahead
area: discharge
fidelity: supporting
source: project
summary: Carries in every container and B/L that the sender registered with CYD01 under one transport approval, and starts what waits for them.
choices:
  - Its starts and warnings are those of CYB. It takes no accident report.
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
    text: Nothing of the sender's waits under this approval. Check its number, or register the cargo with CYD01.
  carryInDateFar: { code: W9001 }
  carryInTimeWanted: { code: W9002 }

outputs:
  dangerousCargo: {}
