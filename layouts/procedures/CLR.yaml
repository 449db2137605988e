code: CLR
name: 船積情報登録
title: Load cargo on a vessel
area: loading
fidelity: supporting
source: project
summary: Loads containers and conventional cargo, temporarily landed or for export, on a vessel, and submits the list of those containers.
choices:
  - Each container or B/L succeeds or fails alone. The published codes are those of the list 1CL, which we take to be this step's.
  - The types A and B are inferred from E0003, and C from E0006. A yard that sends B must manage the area.
  - A B/L in containers is loaded with the last of them. A message that loads anything gets a new list number.
  - The export permit, a list that is registered first and submitted later, and office hours are left out.
senders: [yard, carrier, agent]
subject: [vessel]

items:
  - key: loadingType
    name: 積コンテナ・船積区分
    id: LTYP
    attr: an
    width: 1
    required: true
    values:
      A: from the sender's bonded area
      B: from the bonded area named
      C: "from no bonded area, for the container operator 99999"
  - include: loadingCall
  - voyage
  - { use: bondedArea, required: true, when: { loadingType: [B] }, blankWhen: { loadingType: [A, C] } }
  - { use: billNumber, key: billNumbers, repeat: 200, unique: true, note: Conventional cargo only. }
  - { use: loadedContainer, key: containers, repeat: 1200, min: 1, when: { billNumbers: blank } }

notice:
  - loadingListNumber

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  noBondedArea: { code: U9003 }
  areaOfAnother:
    code: U9004
    item: loadingType
    text: A yard loads only from its own bonded area. Send the type A.
  portNotInJapan: { code: S9101, item: loadingPort }
  vesselUnknown: { code: E9001 }
  containerUnknown: { code: E0002, source: published, item: [], text: The container has no record. Check its number. }
  notInArea:
    code: E0003
    source: published
    text: It is not in the bonded area that this message loads from. Check its number, and whether it was discharged or loaded.
  inBondedArea:
    code: E0006
    source: published
    text: It is in a bonded area, or on its way to one. Load it from there, with the type A or B.
  recordedEmpty: { code: E0007, source: published }
  recordedFull: { code: E0008, source: published }
  sizeDiffers: { code: E0009, source: published, text: The size code is not the recorded one. Correct one of them. }
  billUnknown: { code: E9002, item: [] }
  billInContainers: { code: E9003, text: The B/L is in containers. Send their numbers instead. }
  notLeavingJapan: { code: E9004, text: It is neither export nor temporarily landed cargo. Check its number. }
  notAshore:
    code: E9005
    text: It does not lie at this port under the container operator 99999. Check the port and DMF, and whether it was loaded.
  containerOnHold: { code: E9006 }
  containerAccident: { code: E9007 }
  onHold: { code: E9008, item: [] }
  accident: { code: E9009, item: [] }
  correctionPending: { code: E9010, item: [] }
  manualHandling: { code: E9011, item: [] }
  switchedToAir: { code: E9012, item: [] }
  lotDivided:
    code: E9020
    text:
      en: Part of the export cargo has not come in, or lies elsewhere. Bring it together with BIC, or with BOC and BID, or van the rest.
      ja: 輸出貨物の一部が未搬入か、他の場所にあります。BIC、またはBOCとBIDで全量をそろえるか、残りをバンニングしてください。
  internalProcessing: { code: W9001 }

outputs:
  loadingList:
    layout: SZZ185
    to: Sender, and customs over the bonded area or, without one, over the port
    when: A container is loaded
  loadingErrors: { layout: SZZ186, to: Sender, when: A container or B/L fails its checks }
