code: MFI
name: 積荷目録情報登録（一括）
title: Register filed B/Ls on a manifest
area: manifest
fidelity: supporting
source: project
summary: Puts the ocean B/Ls that are filed for a voyage and a discharge port on the manifest, each as MFR would.
choices:
  - It is public that it builds on AMR, and that its operator serves where a filing names none. The rest is ours.
  - Without a loading port it takes all of the voyage's. It passes over masters that are not filed, and B/Ls that BLL has replaced.
  - Each B/L succeeds or fails alone. One that is on the manifest already fails and stays as it is, so MFI can be sent again.
  - The places of delivery and final destination keep the names that were filed.
  - "The results come in one output for each 1,000 B/Ls, since nothing limits the filings of a voyage."
senders: [carrier, agent]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: manifestKey
  - { use: voyage, required: true }
  - loadingPort
  - { use: loadingPortSuffix, blankWhen: { loadingPort: blank } }
  - operator

notice:
  - include: manifestKey

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  houseCarrier: { code: S9101 }
  portNotInJapan: { code: S9102 }
  operatorNotYard: { code: S9103 }
  manifestSubmitted: { code: E9001, clause: MFR 4(3) }
  vesselUnknown: { code: E9003, clause: MFR 4(6) }
  nothingFiled:
    code: E9018
    item: voyage
    text: No ocean B/L is filed for this voyage and these ports. Check them, or file with AMR.
  internalProcessing: { code: W9004 }

  # These concern one filing, so most point at no item of the message.
  operatorMissing:
    code: E9019
    item: operator
    text: The filing names no container operator. Send one, or add it to the filing with CMR.
  fullWithoutBill: { code: R9102, item: [], text: The filing marks a container empty. Correct it with CMR. }
  transitWithoutLanding:
    code: R9105
    item: []
    text: The filing has a transit for cargo that is not landed temporarily. Correct it with CMR.
  billRegistered: { code: E9002, item: [], clause: MFR 4(4)① }
  billOnManifest: { code: E9004, item: [], clause: MFR 4(4)② }
  billFromOutside: { code: E9005, item: [], clause: MFR 4(4)③ }
  declarationStarted: { code: E9006, item: [], clause: MFR 4(4)④ }
  containerListed: { code: E9007, item: [] }
  tooManyBillsInContainer: { code: E9008, item: [], clause: MFR 3② and 4(5)① }
  containerAtOtherPort: { code: E9009, item: [], clause: MFR 4(5)② }
  containerJustExported: { code: E9010, item: [], clause: MFR 4(5)③ }
  blanketUnknown: { code: E9011, item: [], clause: MFR 4(7)① }
  blanketOfAnother: { code: E9012, item: [], clause: MFR 4(7)② }
  blanketExpired: { code: E9013, item: [], clause: MFR 4(7)③ }
  blanketFromElsewhere: { code: E9014, item: [], clause: MFR 4(7)④ }
  tooManyCarriers: { code: E9015, clause: MFR 3④ }
  tooManyOperators: { code: E9016, clause: MFR 3⑤ }
  tooManyEntries: { code: E9017, clause: MFR 3⑥ }
  containerInUse: { code: E9020, item: [] }
  checkDigit: { code: W9001, item: [] }

outputs:
  arrivalDeclaration: {}
  results: { layout: SZZ102, deferred: true, to: The sender }
