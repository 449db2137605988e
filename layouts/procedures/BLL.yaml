code: BLL
name: 出港前報告B/L関連付け
title: Link the B/Ls before and after a change of number
area: advance-filing
fidelity: specified
source: project
summary: >-
  Links filed B/Ls to those that a separation, a combination or a switch has made of them, or cancels such a link. The new
  B/Ls take over the earlier filing time, and each side stands in for the other when discrepancies are judged.
choices:
  - The input table is not public. The first four items have their real IDs and result codes, in the order of those codes.
  - The list of reasons is not public, so any character is accepted. A cancellation needs none.
  - A link is kept in one place, so 4(4)(A)(a)②, 4(4)(A)(b)④, 4(5)(A)(b)②, 4(4)(B) and 4(5)(B) are met by the checks of 4(3).
  - 4(4)(A)(b)② and 4(5)(A)(b)① say the same, and are one rule.
  - For 4(4)(A)(b)⑥ and ⑦, a new B/L that is known only through its houses is a master, on the sailing of the first.
  - The weight comparison leaves out the houses that a link has replaced.
  - For 4(5)(A)(b)⑧, a manifest entry with no voyage differs from every filing.
  - Only an NVOCC links houses, and it links nothing else. A cancellation may list the B/Ls in any order.
  - Filing times are compared by date and time. A link outlasts the deletion of its B/Ls, and can still be cancelled.
senders: [carrier, agent, nvocc]
subject: [linkKind]

items:
  - serviceProvider
  - { use: processType, id: SKB, values: { 9: link, 1: cancel }, codes: { missing: S0006, value: S0007 } }
  - { use: linkKind, required: true, codes: { missing: S0008, value: S0009 } }
  - key: reason
    name: 変更理由
    id: RSN
    attr: an
    width: 1
    required: true
    when: { processType: [9] }
    codes: { missing: S0010 }
    note: 2 is a change in cargo operation.
  - { use: billNumber, key: billsBefore, name: 変更前B/L番号, id: BLBF, repeat: 10, min: 1, unique: true }
  - { use: billNumber, key: billsAfter, name: 変更後B/L番号, id: BLAF, repeat: 10, min: 1, unique: true }

notice:
  - { use: number, key: linkNumber, name: B/L関連付け番号 }

rules:
  providerMissing: { code: S0001, source: published, clause: result-code list }
  providerUnknown: { code: S0002, source: published, clause: result-code list }
  providerNotTheUsers: { code: S0003, source: published, clause: result-code list }
  providerPasswordWrong: { code: S0004, source: published, clause: result-code list }
  providerNotAllowed: { code: S0005, source: published, clause: result-code list }
  tooManyBefore:
    code: R9101
    item: billsBefore
    clause: "3"
    text: A separation or a switch starts from one B/L. Send one, or combine them with kind 2.
  tooManyAfter:
    code: R9102
    item: billsAfter
    clause: "3"
    text: A combination or a switch ends in one B/L. Send one, or separate with kind 1.
  beforeOfOtherCarrier:
    code: U9001
    item: billsBefore
    clause: 4(1)(A)②
    text: This is not an ocean B/L of the sender's carrier. Let its carrier, or for a house its NVOCC, link it.
  afterOfOtherCarrier:
    code: U9002
    item: billsAfter
    clause: 4(1)(A)②
    text: This is not an ocean B/L of the sender's carrier. Let its carrier, or for a house its NVOCC, link it.
  noAgency:
    code: U9003
    item: billsAfter
    clause: 4(1)(A)③
    text: No new B/L is an ocean B/L for a port where the agent acts for its carrier. Add the relation under `agencies` in the registry.
  beforeOfOtherFiler:
    code: U9004
    item: billsBefore
    clause: 4(1)(A)④
    text: This is not a house B/L that the sender filed or is notified of. Let its filer link it.
  afterOfOtherFiler:
    code: U9005
    item: billsAfter
    clause: 4(1)(A)④
    text: This is not a house B/L that the sender filed or is notified of. Let its filer link it.
  notTheRegistrant:
    code: U9006
    clause: 4(1)(B)②
    text: Another user made this link. Let that user cancel it.
  beforeLinked:
    code: E9001
    item: billsBefore
    clause: 4(3)(A)
    text: The B/L is in a link already. Cancel that link first.
  afterLinked:
    code: E9002
    item: billsAfter
    clause: 4(3)(A)
    text: The B/L is in a link already. Cancel that link first.
  beforeNotLinked:
    code: E9003
    item: billsBefore
    clause: 4(3)(B)①
    text: The B/L is in no link. Check its number.
  afterNotLinked:
    code: E9004
    item: billsAfter
    clause: 4(3)(B)①
    text: The B/L is in no link. Check its number.
  billsDiffer:
    code: E9005
    clause: 4(3)(B)②
    text: These are not the B/Ls of one link. Send all of its B/Ls, each on the side where it was linked.
  kindDiffers:
    code: E9006
    item: linkKind
    clause: 4(3)(B)③
    text: The link was made as another kind of change. Send that kind.
  beforeNotFiled:
    code: E9007
    item: billsBefore
    clause: 4(4)(A)(a)①
    text: The B/L is not filed. Check its number, or file it with AMR or AHR.
  underNotice:
    code: E9008
    item: billsBefore
    clause: 4(4)(A)(a)③
    text: The B/L is under an advance notice. Ask customs to lift it first.
  houseUnderNotice:
    code: E9009
    item: billsBefore
    clause: 4(4)(A)(a)④
    text: A house of this master is under an advance notice. Ask customs to lift it first.
  afterNotAHouse:
    code: E9010
    item: billsAfter
    clause: 4(4)(A)(b)①
    text: A house can become only a house that is filed. File the new one with AHR first.
  afterUnknown:
    code: E9011
    item: billsAfter
    clause: 4(4)(A)(b)②
    text: The new B/L is neither filed as an ocean B/L nor on a manifest. Send AMR or MFR for it first.
  partlyFiled:
    code: E9012
    item: billsAfter
    clause: 4(4)(A)(b)③
    text: Another of the new B/Ls is filed, so all must be. File this one with AMR first.
  masterFlagDiffers:
    code: E9013
    item: billsAfter
    clause: 4(4)(A)(b)⑤
    text: Only one of the old and the new B/L is filed with M. Correct one with CMR.
  cargoKindDiffers:
    code: E9014
    item: billsAfter
    clause: 4(4)(A)(b)⑥
    text: Only one of the old and the new B/L is a master. File both with M, or check the numbers.
  sailingDiffers:
    code: E9015
    item: billsAfter
    clause: 4(4)(A)(b)⑦
    text: The old and the new B/L are filed for different vessels, voyages, carriers or loading ports. Align them with CMV.
  beforeOnManifest:
    code: E9016
    item: billsBefore
    clause: 4(5)(A)(a)
    text: The old B/L is on a manifest. Delete it there, or list it among the new B/Ls too.
  afterDischarged:
    code: E9022
    item: billsAfter
    clause: 4(5)(A)(b)③
    text: The cargo has been discharged, so it is too late to link it. Leave it out.
  notInContainers:
    code: E9017
    item: billsAfter
    clause: 4(5)(A)(b)④
    text: The cargo is not in containers, so it needs no advance filing. Leave it out.
  onPlatforms:
    code: E9018
    item: billsAfter
    clause: 4(5)(A)(b)⑤
    text: The cargo is on platform containers alone, so it needs no advance filing. Leave it out.
  passingThrough:
    code: E9019
    item: billsAfter
    clause: 4(5)(A)(b)⑥
    text: The cargo is landed only on its way abroad, so it needs no advance filing. Leave it out.
  loadedInJapan:
    code: E9020
    item: billsAfter
    clause: 4(5)(A)(b)⑦
    text: The cargo was loaded in Japan, so it needs no advance filing. Leave it out.
  manifestDiffers:
    code: E9021
    item: billsAfter
    clause: 4(5)(A)(b)⑧
    text: The manifest gives another vessel, voyage, carrier or loading port than the old B/L's filing. Correct one of them.

outputs:
  customsDiscrepancies:
    when: A B/L has T, H, M or S and its departure is reported, or a new B/L on a manifest has A or D
  discrepancies:
    to: For T, H, M and S the ATD filer unless it is customs, and the sender of an ocean B/L; for A and D the DMF filer and the sender
    when: As for customs, but not for a B/L that the link has replaced, and for A and D only after DMF
  houseStatus: { when: The link clears a master's H }
  filingReport: { when: For each entered B/L that is filed }
