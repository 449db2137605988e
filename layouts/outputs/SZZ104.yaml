code: SZZ104
name: 仮陸揚届出情報
title: Temporary landings
source: project
class: P
subject: [vessel, dischargePort, dischargePortSuffix]
note:
  en: Each entry is a B/L or an empty container.
  ja: 各欄はB/Lまたは空コンテナです。
items:
  - include: submittedManifest
  - group: entries
    repeat: 9999
    items:
      - { use: number, key: landingNumber, name: 仮陸揚届受理番号 }
      - billNumber
      - containerNumber
      - operator
      - {
          include: landing,
          omit: [temporaryLanding],
          set: { landingReason: { blankWhen: {} }, landingDays: { blankWhen: {} } },
        }
      - packages
      - packageUnit
      - grossWeight
      - weightUnit
