code: DDR11
name: 危険物明細情報登録呼出し
title: Recall a dangerous goods declaration
area: dangerous-goods
fidelity: described
source: project
senders: [shipper, forwarder, nvocc, warehouse]
subject: [dangerousGoodsNumber]
summary:
  en: Fills in a DDR from a declaration of the sender's, to correct or cancel it, or a new one from a booking or a shipping instruction.
  ja: 訂正や取消しのために入力者の危険物明細をDDRの形で呼び出します。ブッキング情報や船積指図書情報から新規に作ることもできます。
choices:
  - en: The items follow the published result codes. We take the three numbers to be alternative keys.
    ja: 項目は公開されている処理結果コードの順です。3つの番号は、いずれか1つを入力するキーと解釈しています。
  - en: A confirmed declaration comes back as a copy, with the process type 9.
    ja: 確認完了済みの明細は、処理区分9の複写として返します。
  - en: With the last item filled, the answer has the items of DDR01.
    ja: 最後の項目を入力すると、DDR01の入力項目の形で返します。

items:
  - { use: dangerousGoodsNumber, codes: { characters: S0001 } }
  - use: carrier
    name: ブッキング船会社コード
    required: true
    when: { bookingNumber: filled }
    codes: { characters: S0002, table: S0003 }
  - { use: bookingNumber, name: ブッキング番号（船会社）, codes: { characters: S0005 } }
  - { use: instructionNumber, codes: { characters: S0006 } }
  - { key: forContactSheet, name: 事前連絡表出力表示, id: JRY, attr: an, width: 1, codes: { characters: S0007 } }

earlier:
  - release: 0.1.0
    items:
      - use: processType
        values:
          9: { en: copy, ja: 複写 }
          5: { en: correct, ja: 訂正 }
          1: { en: cancel, ja: 取消し }
      - { use: dangerousGoodsNumber, required: true, codes: { characters: S0001 } }

notice:
  - dangerousGoodsNumber

rules:
  notTheDeclarant: { code: U9001 }
  notInstructed: { code: U9002 }
  houseCarrier: { code: S0004, source: published }
  notOneKey:
    code: R9101
    item: dangerousGoodsNumber
    text:
      en: The recall needs one key. Send the declaration's number, a booking number or an N-S/I number, and only one of them.
      ja: キーを1つ入力してください。危険物明細番号、ブッキング番号、N-S/I番号のいずれか1つです。
  dangerousGoodsUnknown: { code: E9001 }
  dangerousGoodsConfirmed: { code: E9002 }
  bookingUnknown: { code: E9003 }
  bookingCancelled: { code: E9004 }
  instructionUnknown: { code: E9005 }
  sendAgain:
    code: W9001
    text:
      en: Nothing is declared or changed yet. Edit the recalled items and send them as DDR.
      ja: 登録や変更はまだ行われていません。呼び出した内容を編集して、DDRで送信してください。

outputs:
  recalled:
    { layout: SZZ692, to: { en: Sender, ja: 入力者 }, when: { en: The recall is for DDR, ja: DDR用の呼出しのとき } }
  recalledForSheet:
    { layout: SZZ701, to: { en: Sender, ja: 入力者 }, when: { en: The recall is for DDR01, ja: DDR01用の呼出しのとき } }
