code: ATD
name: 出港日時報告
title: Report a departure
area: advance-filing
fidelity: described
source: published
summary:
  en: Reports when a vessel left a loading port, and judges every B/L that is filed for that sailing.
  ja: 船舶が船積港を出港した日時を報告し、その船舶情報で報告されているすべてのB/Lを判定します。
choices:
  - en: Items 11 and 12 and the widths are a third party's.
    ja: 項番11、12と桁数は、第三者の資料によります。
  - en: The deadline is 24 hours before departure, and exactly 24 hours is in time. It is the departure itself when
      either this report or the filing claims the relaxed area; the claim is not checked against a table of ports.
    ja: 報告期限は出港の24時間前で、ちょうど24時間前は期限内です。この報告か出港前報告のどちらかに緩和措置の指定があれば、出港時が期限になります。指定が対象の港かどうかは確認しません。
  - en: A departure may be reported before any filing, after DMF, and for a time that the clock has not reached.
    ja: 出港前報告より前でも、DMFの後でも、また未来の日時でも報告できます。
  - en: An agent needs an agency relation with the carrier at some port.
    ja: 船舶代理店には、いずれかの港でその船会社との受委託関係が必要です。
senders: [carrier, agent, customs]
subject: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]
codes: { notEntitled: U0003 }

items:
  - no: 2
    use: processType
    values:
      9: { en: report, ja: 報告 }
      5: { en: correct, ja: 訂正 }
    codes: { missing: S0001, value: S0002 }
  - { no: 3, use: serviceProvider }
  - { no: 4, use: vessel, required: true, codes: { missing: S0008 } }
  - { no: 5, use: voyage, required: true, codes: { missing: S0009 } }
  - { no: 6, use: carrier, required: true, codes: { missing: S0010 } }
  - { no: 7, use: loadingPort, required: true, codes: { missing: S0012 } }
  - { no: 8, use: loadingPortSuffix }
  - include: departureTime
  - { no: 11, use: gmtOffset, required: true }
  - { no: 12, use: relaxedArea }

notice:
  - include: sailing

rules:
  providerMissing: { code: S0003, source: published, clause: result-code list }
  providerUnknown: { code: S0004, source: published, clause: result-code list }
  providerNotTheUsers: { code: S0005, source: published, clause: result-code list }
  providerPasswordWrong: { code: S0006, source: published, clause: result-code list }
  providerNotAllowed: { code: S0007, source: published, clause: result-code list }
  otherCarrier: { code: S0011, source: published, clause: result-code list }
  houseCarrier: { code: S9101 }
  noAgency:
    code: U9001
    text:
      en: The agent does not act for this carrier. Add the relation under `agencies` in the registry.
      ja: この船舶代理店には、この船会社との受委託関係がありません。レジストリの `agencies` に追加してください。
  alreadyReported:
    code: E9001
    item: vessel
    text:
      en: This departure is reported already. Correct it with process type 5.
      ja: この出港日時は報告済みです。処理区分5で訂正してください。
  notReported:
    code: E9002
    item: vessel
    text:
      en: This departure is not reported yet. Report it with process type 9.
      ja: この出港日時はまだ報告されていません。処理区分9で報告してください。

outputs:
  departureReport:
    layout: SZZ003
    to:
      en: Customs at each discharge port of its B/Ls
      ja: 対象B/Lの各船卸港の税関
  discrepancies:
    to: { en: The sender unless it is customs, ja: 入力者（税関を除く） }
    when:
      en: A B/L of the sailing has a discrepancy
      ja: その船舶情報のB/Lに不一致があるとき
  customsDiscrepancies:
    when:
      en: A B/L of the sailing has a discrepancy
      ja: その船舶情報のB/Lに不一致があるとき
