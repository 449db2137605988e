code: SIR
name: 船積指図書(S/I)情報登録
title: Register a shipping instruction
area: export
fidelity: supporting
source: project
since: 0.2.0
senders: [shipper, forwarder, broker, nvocc]
subject: [instructionNumber]
summary:
  en: Registers, corrects or cancels a shipping instruction. A registration gets an N-S/I number, under which ECR registers its lots.
  ja: 船積指図書情報の登録、訂正、取消しを行います。登録するとN-S/I番号が払い出され、ECRはその番号で貨物を登録できます。
choices:
  - en: The first seven items follow the published result codes. Their widths, and the other items, are the project's.
    ja: 先頭の7項目は公開されている処理結果コードの順です。桁数と残りの項目は本プロジェクトで決めたものです。
  - en: A booking that the centre knows fills in the blank items of the voyage. An unknown one is only kept.
    ja: ブッキング情報が登録されていれば、空欄の船舶、航海番号、港を補完します。未登録のブッキング番号はそのまま保存します。
  - en: A correction does not reach lots that are registered already.
    ja: 訂正した内容は、登録済みの貨物情報には反映しません。

items:
  - use: processType
    values:
      9: { en: register, ja: 登録 }
      5: { en: correct, ja: 訂正 }
      1: { en: cancel, ja: 取消し }
    codes: { missing: S0001, value: S0002 }
  - use: instructionNumber
    required: true
    when: { processType: [5, 1] }
    blankWhen: { processType: [9] }
    codes: { forbidden: S0003, missing: S0004 }
  - { include: shippingInstruction, when: { processType: [9, 5] } }

notice: [processType, instructionNumber]

rules:
  otherInstructor:
    code: U9001
    item: instructionNumber
    text:
      en: Another user registered this instruction. Let that user change it.
      ja: この船積指図書情報はほかの利用者が登録したものです。登録した利用者が訂正するか、取り消してください。
  declarantNoBroker:
    code: S0005
    source: published
    item: declarant
    text:
      en: The intended declarant is no customs broker. Send a broker's user code.
      ja: 申告予定者が通関業者ではありません。通関業者の利用者コードを入力してください。
  loadingPortAbroad: { code: S9101 }
  instructionUnknown: { code: E9001 }
  instructionInUse:
    code: E9002
    item: instructionNumber
    text:
      en: Export cargo is registered under this instruction. Delete it with ECR first.
      ja: この船積指図書情報で輸出貨物が登録されています。先にECRで削除してください。
  bookingCancelled: { code: E9003 }

outputs:
  instruction:
    layout: SZZ663
    to:
      en: The sender, the intended declarant, the notified user and the forwarder, former ones included
      ja: 入力者、申告予定者、通知先、海貨業者（訂正前の利用者を含みます）
    when: { en: Always, ja: 常に }
