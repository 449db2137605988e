code: RSS01
name: 輸入コンテナ引取予定情報通知（ID通知）
title: Give notice of collecting import containers
area: gates
fidelity: described
source: project
summary:
  en: Tells a yard or another user who will collect a B/L's containers, and when. It warns if the yard cannot be the right one. After CHJ it takes the parent's number as well as a child's.
  ja: B/Lのコンテナを誰がいつ引き取るかを、CYなどに通知します。通知先のCYが誤りと考えられる場合は注意喚起します。CHJの後は、仕分親と仕分子のどちらの番号も使えます。
choices:
  - en: A B/L has one notice. A split parent stands for the containers of all its descendants.
    ja: 通知はB/Lごとに1件です。仕分親の番号は、すべての仕分子のコンテナを対象にします。
  - en: A container that is still on the ship draws neither warning.
    ja: 船卸前のコンテナについては注意喚起しません。
senders: [broker, forwarder, nvocc, shipper, warehouse]
subject: [billNumber]

items:
  - include: collectionMessage

notice:
  - processType
  - billNumber

rules:
  otherNotifier: { code: U9001 }
  collectedCargoUnknown: { code: E9001 }
  noticeExists:
    code: E9002
    item: billNumber
    text:
      en: The B/L has a notice. Recall it with RSS11 and correct it.
      ja: このB/Lは通知済みです。RSS11で呼び出して訂正してください。
  noticeUnknown:
    code: E9003
    item: billNumber
    text:
      en: The B/L has no notice. Register one with the process type 9.
      ja: このB/Lの通知がありません。処理区分9で登録してください。
  containerOfOtherBill:
    code: E9004
    item: containers.containerNumber
    text:
      en: The B/L is not in this container. RSS11 lists its containers.
      ja: このB/Lは、このコンテナに入っていません。コンテナはRSS11で確認できます。
  containerOnTheRoad:
    code: W9001
    item: containers.containerNumber
    text:
      en: The container is on the road, so the notified yard does not hold it. Check the addressee.
      ja: このコンテナは運送中で、通知先のCYにはありません。通知先を確認してください。
  containerElsewhere:
    code: W9002
    item: containers.containerNumber
    text:
      en: The container lies in an area that the notified yard does not manage. Check the addressee.
      ja: このコンテナは、通知先のCYが管理していない保税地域に蔵置されています。通知先を確認してください。

outputs:
  collectionNotice:
    layout: SZZ720
    to:
      en: The addressee. One whom a correction replaces gets a cancellation
      ja: 通知先（訂正で外れた通知先には取消しを通知します）
    when: { en: Always, ja: 常に }
