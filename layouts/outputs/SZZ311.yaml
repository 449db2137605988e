code: SZZ311
name: ハウスB/L貨物情報照会情報
title: Houses of a master
source: project
class: M
subject: [masterBillNumber]
items:
  - { use: resultCode, required: true }
  - masterBillNumber
  - vessel
  - vesselName
  - voyage
  - carrier
  - dischargePort
  - dischargePortSuffix
  - arrivalDate
  - operator
  - loadingPort
  - bondedArea
  - { use: user, key: registrant, name: 登録者 }
  - { use: flag, key: masterCarriedIn, name: 混載親B/L搬入済表示 }
  - group: houses
    repeat: 20
    items:
      - { include: houseEntry, omit: [remarks] }
      - { use: flag, key: carriedIn, name: 搬入済表示 }
      - remarks
