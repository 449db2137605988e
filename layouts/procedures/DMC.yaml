code: DMC
name: 事故貨物確認登録
title: Confirm an accident
area: customs
fidelity: supporting
source: project
summary:
  en: Customs confirms the accident of a B/L or a container, which frees it for later procedures.
  ja: 税関がB/Lまたはコンテナの事故を確認し、後続の業務を行えるようにします。
choices:
  - en: One confirmation covers every accident reported so far. A container's and its B/Ls' are confirmed separately.
    ja: 1回の確認で、それまでに通知された事故をすべて確認します。コンテナとその中のB/Lは、別々に確認します。
  - en: An automatic start that the accident cancelled stays cancelled.
    ja: 事故で取り消された自動起動は、元に戻りません。
senders: [customs]
subject: [billNumber, containerNumber]

items:
  - include: billOrContainer

notice: [billNumber, containerNumber]

rules:
  noAccident:
    code: E9001
    item: billNumber
    text:
      en: The B/L has no accident that waits for customs. Check its number.
      ja: このB/Lには、税関の確認を待つ事故がありません。番号を確認してください。
  noContainerAccident:
    code: E9002
    item: containerNumber
    text:
      en: The container has no accident that waits for customs. Check its number.
      ja: このコンテナには、税関の確認を待つ事故がありません。番号を確認してください。
