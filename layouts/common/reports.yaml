# Management documents (管理資料). The design paper's picture gives G11 and G12 their two counts; the columns are ours.
blocks:
  dischargeListCounts:
    - { use: count, key: submissions, name: 卸コンテナリスト提出件数, width: 6 }
    - { use: count, key: outOfHoursNotices, name: 開港時間外貨物積卸届件数, width: 6 }

  dischargeListRow:
    - { use: date, key: submissionDate, name: 提出年月日 }
    - listNumber
    - { use: customsOffice, name: 提出官署コード }
    - { use: flag, key: outOfHours, name: 時間外表示 }
    - containerManager
    - vessel
    - dischargePort
    - { use: count, key: containerCount, name: コンテナ本数 }

  loadingListCounts:
    - { use: count, key: submissions, name: 積コンテナリスト提出件数, width: 6 }
    - { use: count, key: outOfHoursNotices, name: 開港時間外貨物積卸届件数, width: 6 }

  loadingListRow:
    - { use: date, key: submissionDate, name: 提出年月日 }
    - { use: loadingListNumber, key: listNumber }
    - { use: customsOffice, name: 提出官署コード }
    - { use: flag, key: outOfHours, name: 時間外表示 }
    - carrier
    - vessel
    - loadingPort
    - { use: count, key: containerCount, name: コンテナ本数 }
