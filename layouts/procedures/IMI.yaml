code: IMI
name: 積荷目録状況照会
title: Inquire into a manifest
area: manifest
fidelity: specified
source: project
summary: >-
  Shows the manifests of a port call: how far submission and discharge have come, lists of B/Ls and containers, or whole
  entries. A carrier sees its own, an agent those of the carriers that it serves, a yard what it discharges, and customs all.
choices:
  - Only the items of SAS085 are public. The other outputs are modelled on it.
  - A page holds one carrier's entries, since its heading names one carrier. Carriers and numbers ascend.
  - A heading counts all the B/Ls or containers that the sender sees, whichever of them the type lists. A yard's count covers every
    carrier, even if it names one.
  - An agent that names no carrier gets each that it serves at the port.
  - The container operator narrows only type D for customs, as in 4(4)(B)⑥. Otherwise it is only checked.
  - In type A the vessel's operator sees every carrier, whether or not it has a manifest itself. That is how we read 4(3)④.
  - Type A takes a discharge as finished once each yard has sent PKI. It does not wait for 99999, and counts what is left aboard.
  - Type D gives a page to each B/L, then lists the carrier's empty containers. It needs either kind of entry, not both.
  - Type R lists a master B/L whose house is under DNU.
  - Under 7(1) an empty container is listed only at the call that its record names, but counted on each manifest that has it.
    B/Ls and full containers are listed at each of their ports.
  - U0530, U0531 and U0620 are published with one meaning. We give them to a carrier, an agent and a yard, in that order.
senders: [customs, carrier, agent, yard]

items:
  - use: inquiryType
    codes: { missing: S0010 }
    values:
      A: summary
      B: B/L list
      C: container list
      D: whole entries
      E: containers not yet discharged
      F: one B/L
      G: main items of B/Ls
      H: main items of containers
      K: temporarily landed B/Ls
      T: B/Ls under a blanket approval
      R: B/Ls under an advance notice
      S: B/Ls with a discrepancy
  - { use: vessel, required: true }
  - { use: dischargePort, required: true }
  - dischargePortSuffix
  - carrier
  - operator
  - { use: billNumber, required: true, when: { inquiryType: [F] }, note: Only type F reads it. }

refusal: summary

rules:
  otherCarrier: { code: U9001, clause: 4(1)② }
  noAgency: { code: U0341, source: published, clause: 4(1)③ }
  yardHasNoShare:
    code: U0342
    source: published
    clause: 4(1)④
    text: Nothing on this manifest is to be discharged at the sender's yard. Check the container operator of MFR.
  callUnknown:
    code: E9001
    clause: 4(3)①
    item: vessel
    text: There is no manifest for this vessel, port and suffix. Check all three, or register one with MFR.
  carrierNotOnManifest:
    code: U0340
    source: published
    clause: 4(3)②③④
    text: The carrier has no manifest for this port call. Check the carrier code.
  operatorNotOnManifest:
    code: E9003
    clause: 4(3)⑤
    item: operator
    text: No entry of this port call names the container operator. Check the code, or leave it blank.
  noBills:
    code: E9002
    clause: 4(4)(A)①-⑤
    text: The sender's part of the manifest has no B/L. List its empty containers with type C.
  noLandedBills:
    code: E9004
    clause: 4(4)(A)⑥
    text: No B/L that the sender may see is temporarily landed. List them all with type B.
  noBillsUnderBlanket:
    code: E9005
    clause: 4(4)(A)⑦
    text: No B/L that the sender may see has a blanket approval. List them all with type B.
  noBillsUnderNotice:
    code: E9006
    clause: 4(4)(A)⑧
    text: No B/L that the sender may see is under an advance notice. List them all with type B.
  noDiscrepantBills:
    code: E9007
    clause: 4(4)(A)⑨
    text: No B/L that the sender may see has discrepancy A or D. List them all with type B.
  noEntries:
    code: E9008
    clause: 4(4)(B) and 4(5)(B)
    text: No B/L or empty container matches. Check the carrier and the container operator against type A.
  billWithoutCargo:
    code: E9009
    clause: 4(4)(C)①
    item: billNumber
    text: No cargo has this B/L number. Check it against type B.
  billOfOtherCall:
    code: E9010
    clause: 4(4)(C)②
    item: billNumber
    text: The B/L is on no manifest of this port call. Check the vessel, the port and the suffix.
  billNotOfCarrier:
    code: U0530
    source: published
    clause: 4(4)(C)③
    item: billNumber
    text: The B/L is on another carrier's manifest. Ask for one that type B lists.
  billNotOfAgent:
    code: U0531
    source: published
    clause: 4(4)(C)④
    item: billNumber
    text: The agent does not act for the carrier of this B/L. Ask for one that type B lists.
  billNotOfYard:
    code: U0620
    source: published
    clause: 4(4)(C)⑤
    item: billNumber
    text: The B/L is not to be discharged at the sender's yard. Ask for one that type B lists.
  billNotOfNamedCarrier:
    code: E9011
    clause: 4(4)(C)⑥
    item: carrier
    text: The B/L is on another carrier's manifest. Correct the carrier code, or leave it blank.
  noContainers:
    code: E9012
    clause: 4(5)(A)①-⑤
    text: The sender's part of the manifest has no container. An empty one that lies at its previous port is listed there until CCL.
  noContainersAboard:
    code: E9013
    clause: 4(5)(A)⑥
    text: No container that the sender may see awaits discharge. List them all with type C.
  moreData: { clause: 5(14) }

outputs:
  summary: { layout: SZZ101, when: "Type A, and any refusal" }
  billList: { layout: SAS085, when: Type B }
  containerList: { layout: SZZ120, when: Type C }
  entries: { layout: SZZ121, when: Type D }
  containersAboard: { layout: SZZ122, when: Type E }
  bill: { layout: SZZ123, when: Type F }
  billItems: { layout: SZZ124, when: Type G }
  containerItems: { layout: SZZ125, when: Type H }
  landedBills: { layout: SZZ126, when: Type K }
  billsUnderBlanket: { layout: SZZ127, when: Type T }
  billsUnderNotice: { layout: SZZ128, when: Type R }
  discrepantBills: { layout: SZZ129, when: Type S }
