# What the procedures that need customs to work out of hours (時間外執務) share.
items:
  overtimeFlag:
    name: 時間外執務要請識別
    id: OVTM
    attr: an
    width: 1
    values: { A: a request has been made, B: make the request with this message }
    note: The values are the project's. It has no effect while the office is open.
  overtimeRequestNumber: { name: 時間外執務要請届受理番号, id: RKB, attr: an, width: 11 }

rules:
  overtimeFlagMissing:
    item: overtimeFlag
    text: The customs office is closed. Send A if you have made an out-of-hours request, or B to make one now.
  overtimeUnrequested:
    text: The customs office is closed, and has no out-of-hours request of yours for this work. Make one with OSA.
  outsideRequestedHours:
    text: The customs office is closed, and none of your out-of-hours requests covers this time. Make another with OSA.

outputs:
  overtimeRequest:
    layout: SZZ172
    to: The customs office
    when: The message makes an out-of-hours request, the office is closed, and no earlier request covers the time
