code: CCL
name: 船積確認登録
title: Confirm loading
area: loading
fidelity: supporting
source: project
summary: Confirms all that CLR has loaded for a carrier on a vessel at a port, and hands temporarily landed cargo on to its next port.
choices:
  - An empty container switches to its next-port record or, without one, is free for another voyage.
  - A container that its next port has taken over already is passed over.
  - A B/L that CMF03 has given no next port is removed, and its containers freed, at the end of the second day after CCL. Sundays and holidays do not count.
  - The records of export cargo and its containers end at once. The loading confirmation notice is left out.
  - The houses of such a B/L, and a transport that still waits for it, are removed with it.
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
    text: No loading waits for confirmation for this vessel, carrier, port and suffix. Check all four, or send CLR first.

outputs:
  loadingConfirmed:
    layout: SZZ187
    to: { en: "The declarant, and customs over the area of the declaration", ja: 申告者、通関蔵置場を管轄する税関 }
    when:
      en: "The declaration asks for it: by its flag, as a re-shipment, or for duty relief"
      ja: 要船積確認の申告（識別の入力、積戻し、減免戻税）の場合
