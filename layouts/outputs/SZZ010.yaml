code: SZZ010
name: 出港前報告照会情報
title: Advance filing
source: project
class: M
subject: [billNumber]
items:
  - resultCode
  - billNumber
  - masterBillNumber
  - { use: date, key: updateDate, name: 更新年月日 }
  - { use: time, key: updateTime, name: 更新時刻 }
  - { key: updatedWith, name: 更新業務コード, attr: an, width: 5 }
  - { use: user, key: updatedBy, name: 更新利用者 }
  - { use: user, key: filer, name: 出港前報告者 }
  - include: namedSailing
  - vesselNationality
  - operatorVoyage
  - loadingPortName
  - { use: flag, key: followsMaster, name: 船舶情報変更予定有識別 }
  - { use: date, key: departureDate, name: 出港年月日 }
  - { use: time, key: departureTime, name: 出港時分 }
  - include: filingStatus
  - use: flag
    key: relatedNotice
    name: 関連B/L事前通知識別
    note:
      en: A notice stands on one of this master's houses, or on this house's master.
      ja: このマスターB/LのいずれかのハウスB/L、またはこのハウスB/LのマスターB/Lに、事前通知があることを示します。
  - include: oceanFilingContent
