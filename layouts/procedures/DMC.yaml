code: DMC
name: 事故貨物確認登録
title: Confirm an accident
area: customs
fidelity: supporting
source: project
summary: Customs confirms the accident of a B/L or a container, which frees it for later procedures.
choices:
  - One confirmation covers every accident reported so far. A container's and its B/Ls' are confirmed separately.
  - An automatic start that the accident cancelled stays cancelled.
senders: [customs]
subject: [billNumber, containerNumber]

items:
  - include: billOrContainer

notice: [billNumber, containerNumber]

rules:
  noAccident:
    code: E9001
    item: billNumber
    text: The B/L has no accident that waits for customs. Check its number.
  noContainerAccident:
    code: E9002
    item: containerNumber
    text: The container has no accident that waits for customs. Check its number.
