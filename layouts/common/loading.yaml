# What the procedures that load cargo on a vessel (船積) share.
items:
  loadingListNumber: { name: 積コンテナリスト提出番号, attr: an, width: 11, refersTo: number }

blocks:
  loadingCall:
    - { use: vessel, required: true }
    - { use: carrier, required: true }
    - { use: loadingPort, required: true }
    - loadingPortSuffix

  loadedContainer:
    - { use: containerNumber, required: true, unique: true }
    - { use: emptyOrFull, required: true }
    - { use: containerSize, required: true }

rules:
  recordedEmpty:
    text:
      {
        en: The container is recorded as empty. Send 4.,
        ja: このコンテナは空コンテナとして登録されています。4を入力してください。,
      }
  recordedFull:
    text:
      {
        en: The container is recorded as full. Send 5.,
        ja: このコンテナは実入りコンテナとして登録されています。5を入力してください。,
      }
