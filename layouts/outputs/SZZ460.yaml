code: SZZ460
name: 貨物情報照会情報（輸出入申告関連情報）
title: Declarations of cargo
source: project
class: M
subject: [billNumber]
items:
  - include: cargoSummary
  - hsCode
  - include: partiesInBrief
  - group: declarations
    repeat: 20
    items:
      - { use: permitNumber, key: declarationNumber, name: 申告等番号 }
      - key: state
        name: 状態
        attr: an
        width: 35
        note:
          en: In words, such as WAITING, IMPORT DECLARED or EXAMINATION DONE.
          ja: WAITING、IMPORT DECLARED、EXAMINATION DONEなどの英単語で表します。
      - { use: date, key: date, name: 登録年月日 }
      - { use: time, key: time, name: 登録時刻 }
      - { use: user, key: registrant, name: 登録者 }
