# What procedures with internal processing (内部処理) share.
items:
  unitResultCode:
    name: 処理結果コード
    attr: an
    width: 75
    note: { en: How this unit alone ended., ja: この処理単位だけの結果です。 }

rules:
  internalProcessing:
    text:
      en: The message is accepted, and each of its units succeeds or fails alone. Read the outputs that follow.
      ja: 電文は受け付けました。処理単位ごとに成否が決まります。続く出力情報を確認してください。
