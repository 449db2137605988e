# What the procedures that place and lift states, and the import declaration, share.
items:
  placeOrLift:
    { name: 処理区分コード, id: PROC, attr: an, width: 1, required: true, values: { 9: place, 1: lift or cancel } }
  kindCode: { name: 種別コード, id: KIND, attr: an, width: 3, required: true }
  permitNumber: { name: 許可・承認等番号, id: PERM, attr: an, width: 11, format: identifier }
  importDeclarationNumber: { name: 輸入申告等番号, id: DECN, attr: an, width: 11 }
  importDeclarationKind:
    name: 申告等種別コード
    id: DECK
    attr: an
    width: 1
    values:
      C: import (輸入申告)
      S: storage (蔵入承認申請)
      M: transfer to a bonded factory (移入承認申請)
      A: entry to an integrated bonded area (総保入承認申請)
  importCondition:
    name: 申告条件コード
    id: COND
    attr: an
    width: 1
    values:
      I: declare at carry-in
      Z: preliminary; declare at carry-in
      U: preliminary; declare on the vessel's arrival (到着即時)
      G: preliminary; declare when the manifest is submitted (貨物到着前)

blocks:
  billOrContainer:
    - { use: billNumber, required: true, when: { containerNumber: blank } }
    - { use: containerNumber, blankWhen: { billNumber: filled } }

rules:
  containerUnknown: { text: The container has no record. Check its number. }
  alreadyPlaced: { text: This is registered already. Check the number. }
  notPlaced: { text: "This is not registered, so there is nothing to lift. Check the number." }
  notImportCargo: { text: The cargo is temporarily landed or for export. Check the B/L number. }
