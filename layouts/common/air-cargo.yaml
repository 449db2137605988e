# What the procedures that create and mark air cargo share.
items:
  awbNumber:
    {
      name: AWB番号,
      id: AWBN,
      attr: an,
      width: 20,
      refersTo: awb,
      format: identifier,
      note: "An AWB, a MAWB or a HAWB.",
    }
  airGoods: { name: 品名, id: GOOD, attr: an, width: 21 }
  airPackages: { name: 個数, id: PCKS, attr: n, width: 6, pattern: '0*[1-9]\d*', note: Send 1 or more. }
  airWeight: { name: 重量, id: WGHT, attr: n, width: 8, decimals: 1, note: In kilograms. }
  airAccident: { name: 税関届出要事故表示, id: ACCF, attr: an, width: 1, values: { Z: tell customs } }

blocks:
  airConsignment:
    - { use: awbNumber, required: true }
    - { use: airPackages, key: packages, required: true }
    - { use: airWeight, key: weight, required: true }
    - { use: airGoods, key: goods, required: true }

rules:
  awbUnknown: { item: awbNumber, text: The AWB has no cargo record. Check its number. }
  awbRegistered: { item: awbNumber, text: The AWB has a cargo record already. Check its number. }
  awbNotHere:
    item: awbNumber
    text: The sender's bonded area holds no package of this AWB that is free of a transport. Check its number.
  notStoragePlace:
    item: bondedArea
    text: The place needs no storage permit. Correct it, or set `needsPermit` on it under `bondedAreas` in the registry.
  permitEndPassed: { item: permitEnd, text: The permit would have run out already. Send today or a later day. }
  awbTotalTooLarge:
    item: packages
    text: With its earlier parts, the AWB has more packages or weight than the items can hold. Check both.
