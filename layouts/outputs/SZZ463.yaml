code: SZZ463
name: コンテナ情報照会情報
title: Container record
source: project
class: M
subject: [containerNumber]
items:
  - resultCode
  - containerNumber
  - key: state
    name: コンテナ状態コード
    attr: an
    width: 1
    values:
      1: { en: deleted, ja: 削除 }
      3: { en: cleared as a container, ja: 容器通関済み }
      7: { en: carried out, ja: 搬出済み }
      N: { en: "in no bonded area, and not cleared", ja: 保税地域外（容器未通関） }
      S: { en: "in storage, and not cleared", ja: 蔵置中（容器未通関） }
  - cargoKind
  - emptyOrFull
  - containerSize
  - containerType
  - convention
  - seals
  - vessel
  - vesselName
  - carrier
  - dischargePort
  - operator
  - bondedArea
  - carryInDate
  - carryInTime
  - carryOutDate
  - carryOutTime
  - { use: transportDestination, key: destination, name: 搬入先コード }
  - listNumber
  - transportNumber
  - { use: user, key: declarant, name: 申告者コード }
  - blanketApproval
  - { use: stateInWords, key: states, repeat: 5 }
  - group: bills
    repeat: 100
    items: [billNumber, { use: cargoStatus, key: status }, packages, packageUnit, grossWeight, weightUnit]
