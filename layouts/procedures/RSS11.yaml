code: RSS11
name: 輸入コンテナ引取予定情報通知（ID通知）呼出し
title: Recall a pick-up notice, or the containers for one
area: gates
fidelity: described
source: project
summary:
  en: Fills in an RSS01, by a B/L's own number or, after CHJ, by its parent's.
  ja: B/L番号、またはCHJの後は仕分親の番号から、RSS01の入力項目を呼び出します。
choices:
  - en: A notice comes back with the process type 5. Otherwise a new one has the B/L's containers, addressed to whoever holds the first.
    ja: 通知済みの場合は処理区分5で返します。未通知の場合はB/Lのコンテナを入れ、先頭のコンテナの蔵置先を通知先にします。
senders: [broker, forwarder, nvocc, shipper, warehouse]
subject: [billNumber]

items:
  - { use: billNumber, required: true }

notice:
  - billNumber

rules:
  otherNotifier: { code: U9001 }
  collectedCargoUnknown: { code: E9001 }
  noContainers:
    code: E9002
    item: billNumber
    text:
      en: The cargo is in no container, so none can be collected. Check the number.
      ja: この貨物はコンテナに入っていないため、引取りの対象がありません。番号を確認してください。
  sendAgain:
    code: W9001
    text:
      en: Nobody is notified yet. Complete the recalled items and send them as RSS01.
      ja: 通知はまだ行われていません。呼び出した内容を補って、RSS01で送信してください。

outputs:
  recalledNotice: { layout: SZZ721, to: { en: Sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
