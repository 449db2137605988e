code: KAM
name: 貨物移動情報登録
title: Move air cargo within a site
area: air
system: air
fidelity: supporting
source: project
summary: Moves up to twelve AWBs between two places of one licensed site or integrated bonded area, which needs no transport.
choices:
  - Only its name and purpose are public. The items, the checks and the output are the project's.
  - The places have the same `site` in the registry, and the manager of either sends it.
  - Every package that is in no transport moves at once, with no carry-out or carry-in.
senders: [airline, warehouse, consolidator]
subject: [origin, destination]

items:
  - { use: bondedArea, key: origin, name: 移動元, id: ORGN, required: true }
  - { use: bondedArea, key: destination, name: 移動先, id: DEST, required: true }
  - {
      key: side,
      name: 輸出入区分,
      id: SIDE,
      attr: an,
      width: 1,
      values: { I: import, E: export },
      note: Blank is import.,
    }
  - { group: awbs, repeat: 12, min: 1, items: [{ use: awbNumber, required: true, unique: true }] }

rules:
  notManagerOfEither:
    { code: U9001, item: origin, text: The sender manages neither place. Let one of their managers send this. }
  airGoesNowhere: { code: R9101 }
  otherSite:
    code: R9102
    item: destination
    text: The places are not of one site. Declare a transport with OLT01, or give both the same `site` in the registry.
  awbUnknown: { code: E9001, item: awbs.awbNumber }
  awbNotAtOrigin: { code: E9002 }
  awbFullyDeclared: { code: E9003 }
  awbKeptInPlace:
    code: E9004
    item: awbs.awbNumber
    text: Customs has held, seized or written off the cargo, or it has been loaded or waits for a correction. Leave it out.
  stillOnSeaSide:
    code: E9005
    item: awbs.awbNumber
    text: The cargo is being switched from the sea. Send CHH and BIL01 first.

outputs:
  moved: { layout: AZZ022, to: The managers of both places }
