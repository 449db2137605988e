# What the procedures that register cargo from outside the system (システム外搬入確認) share.
items:
  outsideApproval:
    name: 保税運送承認番号
    id: OLT
    attr: an
    width: 11
    format: identifier
    note:
      en: The number on the paper approval. The centre has no record to check it against.
      ja: 書面の承認書の番号です。センターには照合する情報がありません。

blocks:
  # The call that brought the cargo to Japan.
  outsideVoyage:
    - use: vessel
      required: true
      note:
        en: 9999 stands for a vessel that the centre does not know.
        ja: センターに未登録の船舶は9999とします。
    - voyage
    - { use: carrier, required: true }
    - { use: dischargePort, required: true }
    - dischargePortSuffix
    - arrivalDate
    - temporaryLanding

  outsideBill:
    - { use: billNumber, required: true, unique: true }
    - { use: loadingPort, required: true }
    - include: destinations
    - include: parties
    - include: goodsDescription
    - otherLaws
    - remarks

  # Whether it is empty follows from the B/Ls.
  outsideContainer:
    - { include: container, omit: [emptyOrFull, serviceType, ownership, vanningType, listExclusion] }

  carryInMoment:
    - { use: carryInDate, required: true }
    - carryInTime

rules:
  containerInUse:
    item: containers.containerNumber
    text:
      en: The container has a record that has not ended. Check its number.
      ja: このコンテナには使用中のコンテナ情報があります。番号を確認してください。
  carryInDateFar:
    item: carryInDate
    text:
      en: The carry-in date is seven days or more from today. Check it.
      ja: 搬入年月日が本日から7日以上離れています。日付を確認してください。
  carryInTimeWanted:
    item: carryInTime
    text:
      en: Customs is surveying how long clearance takes. Send the carry-in time of import cargo.
      ja: 税関の所要時間調査の期間中です。輸入貨物には搬入時刻を入力してください。
