# What SKA and its outputs share.
items:
  optionalItem:
    name: 項目
    attr: an
    width: 35
    note:
      en: Checked by the sender's `optionalItems` in the registry.
      ja: レジストリにある入力者の `optionalItems` でチェックします。

blocks:
  houseAdvanceReceipt:
    - { use: number, key: receiptNumber, name: 混載貨物事前情報受付番号 }
    - masterBillNumber

  advisedHouse:
    - { use: houseBillNumber, name: ハウスB/L・混載子B/L番号, required: true, unique: true }
    - include: destinations
    - include: parties
    - include: goodsDescription
    - include: charges
    - otherLaws
    - remarks
    - { key: platform, name: プラットフォーム等コード, id: PLAT, attr: an, width: 13 }
    - { use: optionalItem, key: item1, name: 項目1, id: OP01 }
    - { use: optionalItem, key: item2, name: 項目2, id: OP02 }
    - { use: optionalItem, key: item3, name: 項目3, id: OP03 }
    - { use: optionalItem, key: item4, name: 項目4, id: OP04 }
    - { use: optionalItem, key: item5, name: 項目5, id: OP05 }
    - { use: optionalItem, key: item6, name: 項目6, id: OP06 }
    - { use: optionalItem, key: item7, name: 項目7, id: OP07 }
    - { use: optionalItem, key: item8, name: 項目8, id: OP08 }
    - { use: optionalItem, key: item9, name: 項目9, id: OP09 }
    - { use: optionalItem, key: item10, name: 項目10, id: OP10 }
