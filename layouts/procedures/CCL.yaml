code: CCL
name: 船積確認登録
title: Confirm loading
area: loading
fidelity: supporting
source: project
summary:
  en: Confirms all that CLR has loaded for a carrier on a vessel at a port, and hands temporarily landed cargo on to its next port.
  ja: 船会社、船舶、港ごとにCLRで船積した内容をすべて確認し、仮陸揚貨物を次港へ引き継ぎます。
choices:
  - en: An empty container switches to its next-port record or, without one, is free for another voyage.
    ja: 空コンテナは次港情報に切り替わります。次港情報がなければ、番号は別の航海に使えるようになります。
  - en: A container that its next port has taken over already is passed over.
    ja: すでに次港へ切り替わったコンテナは対象外です。
  - en: A B/L that CMF03 has given no next port is removed, and its containers freed, at the end of the second day, CCL's being the first. Sundays and holidays do not count.
    ja: CMF03で次港が登録されていないB/Lは、CCLの当日を1日目として2日目の終わりに削除し、コンテナ番号を解放します。日曜日と祝日は数えません。
  - en: The records of export cargo and its containers end at once. A container's number can be vanned again from the next day.
    ja: 輸出貨物とそのコンテナの情報は直ちに終了します。コンテナ番号は翌日からバンニングに使えます。
  - en: The houses of such a B/L, and a transport that still waits for it, are removed with it.
    ja: そのB/LのハウスB/Lと、起動を待っている保税運送も一緒に削除します。
senders: [carrier, agent]
subject: [vessel]

items:
  - include: loadingCall

notice:
  - vessel
  - { use: count, key: containerCount, name: コンテナ本数, width: 5 }
  - { use: count, key: billCount, name: B/L件数, width: 5 }

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  nothingLoaded:
    code: E9001
    item: vessel
    text:
      en: No loading waits for confirmation for this vessel, carrier, port and suffix. Check all four, or send CLR first.
      ja: この船舶、船会社、港、枝番には、確認を待っている船積がありません。4項目を確認するか、先にCLRを行ってください。

outputs:
  loadingConfirmed:
    layout: SZZ187
    to: { en: "The declarant, and customs over the area of the declaration", ja: 申告者、通関蔵置場を管轄する税関 }
    when:
      en: "The declaration asks for it: by its flag, as a re-shipment, or for duty relief"
      ja: 要船積確認の申告（識別の入力、積戻し、減免戻税）の場合
