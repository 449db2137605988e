code: DCR
name: 危険物明細受付締切日登録
title: Set the cut-off time for dangerous goods
area: dangerous-goods
fidelity: described
source: project
senders: [yard, agent, carrier]
subject: [vessel, voyage]
summary:
  en: Sets, moves or removes the time from which DDR is refused for a voyage at a loading port.
  ja: 航海と積出港ごとに、DDRの受付を締め切る日時の登録、訂正、取消しを行います。
choices:
  - en: A voyage has one cut-off time at each port, whatever the yard. It may lie in the past.
    ja: 締切日時はCYにかかわらず、航海と港ごとに1つです。過去の日時も登録できます。
  - en: The carrier and its agents may change any. Any yard may set one, and may change only the one that it set.
    ja: 船会社と船舶代理店はどの締切日時も変更できます。CYは登録できますが、変更できるのは自社で登録したものだけです。

items:
  - include: cutOffMessage

notice:
  - processType
  - include: departingVoyage

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  otherSetter:
    code: U9003
    item: voyage
    text:
      en: Another user set the cut-off time. Let that user or the carrier change it.
      ja: この締切日時はほかの利用者が登録したものです。その利用者か船会社が変更してください。
  loadingPortAbroad: { code: S9101 }
  cutOffExists:
    code: E9001
    item: voyage
    text:
      en: The voyage has a cut-off time. Move it with the process type 5.
      ja: この航海の締切日時は登録済みです。変更するには処理区分5を入力してください。
  cutOffUnknown:
    code: E9002
    item: voyage
    text:
      en: The voyage has no cut-off time. Set one with the process type 9.
      ja: この航海の締切日時は登録されていません。処理区分9で登録してください。
