# What the procedures that need customs to work out of hours (時間外執務) share.
items:
  overtimeFlag:
    name: 時間外執務要請識別
    id: OVTM
    attr: an
    width: 1
    values:
      A: { en: a request has been made, ja: 届出済み }
      B: { en: make the request with this message, ja: この電文で併せて届け出る }
    note:
      en: The values are the project's. It has no effect while the office is open.
      ja: 値は本プロジェクトで決めたものです。開庁時間内は影響しません。
  overtimeRequestNumber: { name: 時間外執務要請届受理番号, id: RKB, attr: an, width: 11, refersTo: number }

rules:
  overtimeFlagMissing:
    item: overtimeFlag
    text:
      en: The customs office is closed. Send A if you have made an out-of-hours request, or B to make one now. To try it in office hours, set the clock, as with `--clock 2026-04-01T10:00`.
      ja: 税関官署は閉庁中です。時間外執務要請届を提出済みならA、ここで併せて届け出るならBを入力してください。開庁時間内で試すには、`--clock 2026-04-01T10:00` のように時計を設定してください。
  overtimeUnrequested:
    text:
      en: The customs office is closed, and has no out-of-hours request of yours for this work. Make one with OSA. To try it in office hours, set the clock, as with `--clock 2026-04-01T10:00`.
      ja: 税関官署は閉庁中で、この事務についての入力者の時間外執務要請届がありません。OSAで届け出てください。開庁時間内で試すには、`--clock 2026-04-01T10:00` のように時計を設定してください。
  outsideRequestedHours:
    text:
      en: The customs office is closed, and none of your out-of-hours requests covers this time. Make another with OSA. To try it in office hours, set the clock, as with `--clock 2026-04-01T10:00`.
      ja: 税関官署は閉庁中で、現在の時刻を含む時間外執務要請届がありません。OSAで改めて届け出てください。開庁時間内で試すには、`--clock 2026-04-01T10:00` のように時計を設定してください。

outputs:
  overtimeRequest:
    layout: SZZ172
    to: { en: The customs office, ja: 税関官署 }
    when:
      en: The message makes an out-of-hours request, the office is closed, and no earlier request covers the time
      ja: 電文で時間外執務要請届を併せて行い、閉庁中で、その時刻を含む届出がまだないとき
