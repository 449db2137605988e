code: SZZ172
name: 時間外執務要請確認情報
title: Out-of-hours request, for customs
source: project
class: P
subject: [requestNumber]
items:
  - { use: overtimeRequestNumber, key: requestNumber }
  - customsOffice
  - { use: user, key: applicant, name: 届出者コード }
  - { key: applicantName, name: 届出者名, attr: an, width: 70 }
  - { key: requestedWith, name: 業務コード, attr: an, width: 5 }
  - key: work
    name: 執務種別
    attr: an
    width: 1
    values:
      A: { en: clearance, ja: 通関 }
      B: { en: bonded work, ja: 保税 }
      C: { en: surveillance, ja: 監視 }
      D: { en: unaccompanied baggage, ja: 別送品 }
  - { use: date, key: startDate, name: 開庁開始年月日 }
  - { use: time, key: startTime, name: 開庁開始時刻 }
  - { use: date, key: endDate, name: 開庁終了年月日 }
  - { use: time, key: endTime, name: 開庁終了時刻 }
