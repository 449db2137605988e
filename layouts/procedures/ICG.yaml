code: ICG
name: 貨物情報照会
title: Inquire into cargo
area: storage
fidelity: described
source: project
summary: Shows one section of a B/L's cargo record, and its status.
choices:
  - The section codes and the statuses NON, BND and END are NACCS's. The items of each section are ours.
  - Anyone who knows the number may ask. A blank section is TTL.
  - Cargo on the road is NON again. Cargo with a permit stays BND until CYO or ZBO carries it out, and TTL lists the permit among its states.
  - DIT lists the declarations that wait or have been made, and DCL the permits and approvals.
  - No procedure here sets a free time, so FTM gives the days in storage, of which that of the carry-in is the first.
  - TRN lists the transports under which the cargo has left or arrived, and its other carry-outs with their permit number if any.
  - VAN lists the containers that it is still in.
senders: [any]
subject: [billNumber]

items:
  - { use: billNumber, required: true }
  - { use: cargoSection, key: section }

refusal: whole

rules:
  billUnknown: { code: E9001 }
  goneToAir:
    code: E9002
    item: billNumber
    text: CHH has confirmed the switch of this cargo to air, so it is no sea cargo any more. Go on under its AWB number.
  moreData: {}

outputs:
  whole: { layout: SZZ440, when: "Section TTL, and any refusal" }
  summary: { layout: SZZ441, when: Section SMR }
  parties: { layout: SZZ442, when: Section SHP }
  storage: { layout: SZZ443, when: Section BND }
  movements: { layout: SZZ444, when: Section TRN }
  transports: { layout: SZZ445, when: Section OLT }
  containers: { layout: SZZ446, when: Section VAN }
  accidents: { layout: SZZ447, when: Section DMG }
  declarations: { layout: SZZ460, when: Section DIT }
  permits: { layout: SZZ461, when: Section DCL }
  freeTime: { layout: SZZ462, when: Section FTM }
