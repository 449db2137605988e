code: DNC11
name: 船卸許可申請呼出し
title: Recall an application for discharge
area: advance-filing
fidelity: described
source: published
summary: Fills in a DNC with the B/Ls of a call that are under an advance notice. Add the arrival time and the start date, and send it as DNC.
choices:
  - A master that is held only through a house is not listed. DNC takes only those under SPD that are not yet applied for.
  - The arrival date is that of the first B/L's manifest, or else of its filing.
  - Its result codes are not public. The single-item checks use those of DNC.
senders: [carrier, agent]
subject: [vessel, voyage, carrier, dischargePort]

items:
  - { use: processType, required: false, values: { 9: apply } }
  - include: dischargeCall

notice:
  - include: dischargeCall

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  houseCarrier: { code: S9101 }
  portNotInJapan: { code: S9102 }
  nothingSuspended:
    code: E9001
    item: vessel
    text: No B/L of this vessel, voyage, carrier and port is under an advance notice. Check those items.
  sendAgain: { code: W9001, text: Nothing is applied for yet. Complete the recalled items and send them as DNC. }
  moreData: { text: More B/Ls are under a notice than one DNC holds. Apply for these and then send DNC11 again. }

outputs:
  recalled: { layout: SZZ021, to: Sender }
