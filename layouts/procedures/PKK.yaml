code: PKK
name: 船卸確認登録（個別）
title: Confirm the discharge of single containers or B/Ls
area: discharge
fidelity: supporting
source: project
summary: >-
  Carries the named containers and conventional B/Ls into the sender's yard, as PKI does for a whole vessel, and reports
  their accidents. Each succeeds or fails alone.
choices:
  - The first six items have their real IDs and result codes, in the order of those codes. The rest, and the limit of 100, are ours.
  - The published codes of the units are those of the internal steps 1PK01 and 1PK02. The checks and effects are PKI's.
  - An accident of a container is kept on the container and on every B/L in it.
  - PKK may follow PKI, for what that left behind. It never finishes a port call, so PKI must follow it.
  - 1PK01's E0007 and E0013 name states that our records never reach, and are not declared.
senders: [yard]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: dischargePeriod
    set:
      startDate: { codes: { missing: S0001, number: S0002, format: S0002 } }
      startTime: { codes: { number: S0004, format: S0004 } }
      endDate: { codes: { missing: S0005, number: S0006, format: S0006 } }
      endTime: { codes: { number: S0007, format: S0007 } }
  - { use: vessel, required: true, codes: { missing: S0008 } }
  - { use: dischargePort, required: true, codes: { missing: S0009, table: S0010 } }
  - dischargePortSuffix
  - group: units
    repeat: 100
    min: 1
    items:
      - { use: containerNumber, required: true, when: { billNumber: blank }, unique: true }
      - { use: billNumber, blankWhen: { containerNumber: filled }, unique: true }
      - include: accidentReport

notice: [vessel, dischargePort, dischargePortSuffix]

rules:
  notTheDischarger: { code: U9001 }
  noBondedArea: { code: U9002 }
  startOutsidePastYear:
    code: S0003
    item: startDate
    source: published
    clause: result-code list
    text: The discharge must have started within the past year, today included. Correct the date.
  dischargeEndsEarly: { code: R9101 }
  manifestUnknown:
    code: E9001
    text: No carrier has a manifest for this vessel, port and suffix. Check all three.
  containerNotReloaded: { code: E0002, source: published, clause: result-code list }
  containerPartlySentOn: { code: E0003, source: published, clause: result-code list }
  billNotReloaded: { code: E0004, source: published, clause: result-code list }
  containerWithoutRecord: { code: E0005, source: published, clause: result-code list }
  containerOfOtherYard: { code: E0006, source: published, clause: result-code list }
  containerForExport: { code: E0008, source: published, clause: result-code list }
  containerOnOtherVessel: { code: E0009, source: published, clause: result-code list }
  containerForOtherCall: { code: E0010, source: published, clause: result-code list }
  containerDischarged:
    code: E0011
    source: published
    clause: result-code list
    text: The container has been discharged already. Leave it out.
  containerUnsubmitted:
    code: E0012
    source: published
    clause: result-code list
    text: The container's manifest has not been submitted. Wait for the carrier's DMF.
  billWithoutRecord:
    code: E0014
    source: published
    clause: result-code list
    text: The B/L has no cargo record. Check its number.
  billInContainers:
    code: E0015
    source: published
    clause: result-code list
    text: The cargo is in containers. Send their numbers in place of the B/L's.
  billNotOnCall: { code: E9002, text: The B/L is on no manifest of this port call. Check its number. }
  billOfOtherYard: { code: E9003, text: The B/L is another operator's to discharge. Check its number. }
  billDischarged: { code: E9004, text: The B/L has been discharged already. Leave it out. }
  billUnsubmitted: { code: E9005, text: The B/L's manifest has not been submitted. Wait for the carrier's DMF. }
  containerAccident: { code: E9007 }
  containerOnHold: { code: E9008 }
  clearedAtShipside: { code: E9009 }
  dischargeUnderNotice: { code: E9010 }
  internalProcessing: { code: W9001 }

outputs:
  accident: {}
  startCancelled: {}
  dangerousCargo: {}
  dischargeErrors: {}
