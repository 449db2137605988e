# What the procedures that place and lift states, and the import declaration, share.
items:
  placeOrLift:
    name: 処理区分コード
    id: PROC
    attr: an
    width: 1
    required: true
    values: { 9: { en: place, ja: 登録 }, 1: { en: lift or cancel, ja: 解除または取消し } }
  kindCode: { name: 種別コード, id: KIND, attr: an, width: 3, required: true }
  permitNumber: { name: 許可・承認等番号, id: PERM, attr: an, width: 11, refersTo: number, format: identifier }
  importDeclarationNumber: { name: 輸入申告等番号, id: DECN, attr: an, width: 11, refersTo: number }
  importDeclarationKind:
    name: 申告等種別コード
    id: DECK
    attr: an
    width: 1
    values:
      C: { en: import (輸入申告), ja: 輸入申告 }
      S: { en: storage (蔵入承認申請), ja: 蔵入承認申請 }
      M: { en: transfer to a bonded factory (移入承認申請), ja: 移入承認申請 }
      A: { en: entry to an integrated bonded area (総保入承認申請), ja: 総保入承認申請 }

blocks:
  billOrContainer:
    - { use: billNumber, required: true, when: { containerNumber: blank } }
    - { use: containerNumber, blankWhen: { billNumber: filled } }

rules:
  containerUnknown:
    text:
      en: The container has no record. Check its number. MFR, VAN or CYA makes the record.
      ja: このコンテナの情報がありません。番号を確認してください。この情報はMFR、VAN、CYAで登録されます。
  alreadyPlaced:
    text:
      en: This is registered already. Check the number.
      ja: すでに登録されています。番号を確認してください。
  notPlaced:
    text:
      en: This is not registered, so there is nothing to lift. Check the number.
      ja: 登録されていないため、解除するものがありません。番号を確認してください。
  notImportCargo:
    text:
      en: The cargo is temporarily landed or for export. Check the B/L number.
      ja: 仮陸揚貨物または輸出貨物です。B/L番号を確認してください。
