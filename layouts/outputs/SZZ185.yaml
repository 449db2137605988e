code: SZZ185
name: 積コンテナリスト提出情報
title: Loaded-container list
source: project
class: P
subject: [loadingListNumber]
items:
  - loadingListNumber
  - { use: customsOffice, name: 提出官署コード }
  - { use: date, key: submissionDate, name: 提出年月日 }
  - { use: time, key: submissionTime, name: 提出時刻 }
  - { use: user, key: submitter, name: 提出者コード }
  - include: loadingCall
  - voyage
  - bondedArea
  - { use: count, key: containerCount, name: コンテナ本数 }
  - { use: loadedContainer, key: containers, repeat: 1200 }
