# What procedures with internal processing (内部処理) share.
items:
  unitResultCode: { name: 処理結果コード, attr: an, width: 75, note: How this unit alone ended. }

rules:
  internalProcessing:
    text: The message is accepted, and each of its units succeeds or fails alone. Read the outputs that follow.
