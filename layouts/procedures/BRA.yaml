code: BRA
name: 船腹予約回答
title: Refuse a request for space
area: booking
fidelity: described
source: project
summary:
  en: A carrier answers that it cannot take a request (NG). It accepts one with BKR.
  ja: 船会社が船腹予約を受けられない旨（NG）を回答します。承諾はBKRで行います。
choices:
  - en: The carrier and its agents at the loading port may all answer, whichever of them is the addressee.
    ja: 申込先がどちらであっても、船会社と積出港の船舶代理店のいずれも回答できます。
  - en: The EDIFACT form is left out.
    ja: EDIFACT形式には対応していません。
senders: [carrier, agent, nvocc]
subject: [requestNumber]

items:
  - { use: requestNumber, required: true }
  - { use: refusalRemarks, required: true }

notice:
  - requestNumber

rules:
  requestToOtherCarrier: { code: U9001 }
  requestUnknown: { code: E9001 }
  requestCancelled: { code: E9002 }
  requestAnswered: { code: E9003 }

outputs:
  requestRefusal: { when: { en: Always, ja: 常に } }
