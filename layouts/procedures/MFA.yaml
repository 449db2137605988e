code: MFA
name: 積荷目録情報追加登録
title: Add details to a manifest entry
area: manifest
fidelity: specified
source: project
summary: Adds a blanket transport, a transit, special cargo or a value to a B/L, or leaves a container out of the automatic list.
choices:
  - The IDs and codes up to the currency are published, and the items stand in the order of those codes. The carrier, the items after
    the transit's start, and the rule of one entry for each message are ours.
  - S0012 is published as concerning the transit's start. We give it for a bad date.
  - A message for a B/L stands for all that its sender adds. To correct, send it all again; a blank item cancels what was added, and
    brings back what the carrier declared.
  - Repeating a transit unchanged, or cancelling it, is no registration under 4(3)②.
  - 4(5)④ concerns this port. A transport that delivered the B/L before CMF03 sent it on is no bar.
  - Both conditions of 4(5)⑤ must hold. The bars of 4(5)⑤ and ⑥ last once the declaration has started.
  - The sender is checked once the entry is found, since the entry names its yard.
  - The counts of 5(5) are not kept, but counted when they are needed.
senders: [broker, warehouse, yard]
subject: [billNumber]

items:
  - include: manifestKey
    set:
      vessel: { codes: { missing: S0001 } }
      dischargePort: { codes: { missing: S0002, table: S0003 } }
      dischargePortSuffix: { codes: { format: S0005 } }
  - { use: billNumber, name: B/L番号またはコンテナ番号, refersTo: number, required: true, codes: { missing: S0006 } }
  - key: containerFlag
    name: コンテナ識別
    id: CKD
    attr: an
    width: 1
    values: { C: the number is a container's }
    codes: { value: S0007 }
  - { use: specialCargo, blankWhen: { containerFlag: filled }, codes: { table: S0008 } }
  - use: listExclusion
    values: { A: leave out of the automatic container list, B: cancel that }
    blankWhen: { containerFlag: blank }
    codes: { value: S0009 }
  - { use: value, blankWhen: { containerFlag: filled }, codes: { number: S0010 } }
  - {
      use: valueCurrency,
      required: true,
      when: { value: filled },
      blankWhen: { value: blank },
      codes: { table: S0011 },
    }
  - {
      include: transit,
      blankWhen: { containerFlag: filled },
      set: { transitStart: { codes: { number: S0012, format: S0012 } } },
    }
  - { use: blanketApproval, blankWhen: { containerFlag: filled } }

notice: [billNumber]

rules:
  notTheOperator:
    code: U9001
    item: billNumber
    clause: 4(1)(A)②
    text: Only the yard that the manifest names may add to containerised cargo. Let that yard send it.
  addedByAnother:
    code: U9002
    item: billNumber
    clause: 4(1)(A)③ and (B)②
    text: Another user has added to this B/L. Let that user send it.
  transitWithoutDestination: { code: R9101, clause: 4(2) }
  yenWithDecimals: { code: R9102, item: value, clause: 4(2) }
  manifestUnknown: { code: E9001, clause: 4(3)① }
  manifestSubmitted:
    code: E9002
    item: transitStart
    clause: 4(3)②
    text: The manifest has been submitted, so it takes no new transit. Declare it with OLC.
  yardChangePending: { code: E9003, clause: 4(4) }
  billUnknown: { code: E9004, clause: 4(5)① }
  billNotOnManifest:
    code: E9005
    item: billNumber
    clause: 4(5)②
    text: The B/L is not on this manifest. Check the vessel, carrier, port and suffix.
  billDischarged:
    { code: E9006, item: billNumber, clause: 4(5)③, text: The B/L is discharged. Declare any transport with OLC. }
  cargoMovedOn:
    code: E9007
    item: billNumber
    clause: 4(5)④
    text: The cargo is declared for transport, carried in, or to be cleared on board. Nothing more can be added.
  transportByCarrier:
    code: E9008
    item: billNumber
    clause: 4(5)⑤
    text: The carrier has registered a transport for this B/L. Let the carrier correct it.
  declaredOnArrival:
    code: E9009
    item: billNumber
    clause: 4(5)⑤
    text: The B/L is to be declared on arrival, so it takes no transport. Leave the transport blank.
  declaredBeforeArrival:
    code: E9010
    item: blanketApproval
    clause: 4(5)⑥
    text: The B/L is to be declared before arrival, so it takes no blanket transport. Leave the approval blank.
  transitWithoutLanding:
    code: E9011
    clause: 1②
    text: Only temporarily landed cargo has a transit on the manifest. Declare it with OLC.
  containerUnknown:
    { code: E9012, item: billNumber, clause: 4(6)①, text: The container has no record. Check its number. }
  containerNotOnManifest:
    code: E9013
    item: billNumber
    clause: 4(6)②
    text: The container is not on this manifest. Check the vessel, carrier, port and suffix.
  landedEmpty:
    code: E9014
    item: billNumber
    clause: 4(6)③
    text: An empty container that is landed temporarily is on no container list. Check its number.
  containerDischarged:
    code: E9015
    item: billNumber
    clause: 4(6)④
    text: The container is discharged. Change its container list with DCX.
  nextPortUnknown:
    code: E9016
    item: billNumber
    clause: 4(7)①
    text: The container is landed temporarily at another port, and has no next port yet. Wait for the carrier's MFR.
  nextPortElsewhere:
    code: E9017
    item: billNumber
    clause: 4(7)②
    text: The container's next port is on another manifest. Check the vessel, carrier, port and suffix.
  landedEmptyAtNextPort:
    code: E9018
    item: billNumber
    clause: 4(7)③
    text: The empty container is landed temporarily at its next port too, so it is on no container list. Check its number.
  blanketUnknown: { code: E9019, clause: 4(8)① }
  blanketOfAnother: { code: E9020, clause: 4(8)② }
  blanketExpired: { code: E9021, clause: 4(8)③ }
  blanketFromElsewhere: { code: E9022, clause: 4(8)④ }
  tooManySenders:
    code: E9023
    item: vessel
    clause: 3
    text: The manifest has its limit of 90 users who add to it. Let one of them send it.
