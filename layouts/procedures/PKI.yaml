code: PKI
name: 船卸確認登録（一括）
title: Confirm the discharge of a whole vessel
area: discharge
fidelity: specified
source: project
summary: >-
  Carries into the sender's yard every container and conventional B/L of a port call that has not been discharged yet, starts
  what has waited for that cargo, and on request submits the container lists. Each container and B/L succeeds or fails alone.
choices:
  - The input table is not public. The dates, the vessel and the port follow PKK's items.
  - A blank carrier stands for all that name the sender as operator. Each gets a list of its own, and a copy of it.
  - The published codes are those of the internal steps 1PK01 and 1PK02. Both have an E0005; here it is 1PK02's.
  - The cargo is carried in at the end of the discharge, at 0000 if that has no time. It then takes the manifest's arrival date.
  - The cargo checks of 4(6) apply to containerised cargo too, and fail each container that holds it.
  - A unit that fails keeps 5(6) open, so that PKI can be sent again once the cause is mended. Cargo that is cleared at the ship's side does not.
  - What is added to a manifest after SZZ153 is discharged with PKK.
  - 5(7) is judged for each yard, over the carriers that name it.
  - A list takes only what this message discharges. Excluded containers are passed over unchecked. Temporarily landed ones are checked, and left off.
  - A next-port record that fails 4(5)⑤ is discharged and left off the list, as under 4(4)⑥.
  - The limit in 3 is met by MFR's, 4(5)①②④ and 4(6)①②④ by the extraction, and 4(5)③ by 4(3)②.
  - A container's full or empty state and its B/Ls are kept together, so 4(4)② and ③ cannot fail.
  - 1PK01's E0007 and E0013 name states that our records never reach, and are not declared.
senders: [yard]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: dischargePeriod
  - { include: manifestKey, set: { carrier: { required: false } } }
  - { use: flag, key: withList, name: 卸コンテナ情報登録併せ表示, id: LIST, values: { Y: submit the container list } }
  - overtimeFlag

notice:
  - { include: manifestKey, set: { carrier: { required: false } } }

rules:
  notTheDischarger: { code: U9001, clause: 4(1)② }
  noBondedArea: { code: U9002 }
  noBrokerLicence:
    code: U9003
    item: withList
    clause: 4(1)③
    text: Only a yard with a broker's licence submits a list. Clear the flag, or set `brokerLicence` in the registry.
  dischargeEndsEarly: { code: R9101 }
  manifestUnknown: { code: E9001, clause: 4(3)① }
  manifestAwaitsSubmission: { code: E9002, clause: 4(3)② }
  dischargeFinished:
    code: E9003
    item: vessel
    clause: 4(3)③
    text: The yard has finished discharging this carrier's manifest. Discharge what is left with PKK.
  containerWithoutRecord: { code: E9004, clause: 4(4)① }
  containerOfOtherYard: { code: E0006, source: published, clause: 4(4)④ }
  containerForExport: { code: E0008, source: published, clause: 4(4)④ }
  containerOnOtherVessel: { code: E0009, source: published, clause: 4(4)④ }
  containerForOtherCall: { code: E0010, source: published, clause: 4(4)④ }
  outsideConvention: { code: E9005, clause: 4(4)⑥ }
  alreadyCleared: { code: E9006, clause: 4(4)⑦ }
  containerAccident: { code: E9007, clause: 4(4)⑧ }
  containerOnHold: { code: E9008, clause: 4(4)⑨ }
  clearedAtShipside: { code: E9009, clause: 4(6)③ }
  containerNotReloaded: { code: E0002, source: published, clause: 4(6)⑤ }
  containerPartlySentOn: { code: E0003, source: published, clause: result-code list }
  billNotReloaded: { code: E0004, source: published, clause: 4(6)⑤ }
  dischargeUnderNotice: { code: E9010, clause: 4(6)⑥ }
  nothingToList:
    code: E0005
    source: published
    clause: result-code list
    text: No container of this discharge can go on a list, so none was submitted. List others with DCL01.
  overtimeFlagMissing: { code: E9011, clause: 4(7)① }
  overtimeUnrequested: { code: E9012, clause: 4(7)② }
  outsideRequestedHours: { code: E9013, clause: 4(7)③ }
  internalProcessing: { code: W9001, clause: 5(18)① }
  startFarFromToday:
    code: W9002
    item: startDate
    clause: 5(18)②
    text: The discharge starts seven days or more from today. Check the date.

outputs:
  overtimeRequest: {}
  dangerousCargo: {}
  dischargeFinished:
    layout: SZZ153
    to: Sender, and customs at the port
    when: PKI has left nothing to discharge for any carrier that names the sender as operator
  dischargeErrors: {}
  listSubmission: {}
  listPermit: { deferred: true }
  listErrors:
    layout: SZZ155
    deferred: true
    to: Sender
    when: A list is asked for, and a container fails a check of 4(4) or none can be listed
