code: ICN
name: コンテナ情報照会
title: Inquire into a container
area: storage
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Shows where a container is, its state, its transport and the cargo in it.
  ja: コンテナの所在、状態、保税運送、積まれている貨物を表示します。
choices:
  - en: The states 1, 3 and 7, the transport's declarant and the blanket approval are NACCS's. The other states and items are ours.
    ja: 状態の1、3、7、保税運送の申告者、包括保税運送承認番号はNACCSのものです。ほかの状態と項目は本プロジェクトで決めました。
  - en: The state is 7 from any carry-out until the container arrives, or its number is registered again.
    ja: どの業務で搬出しても、到着するか同じ番号が再び登録されるまで、状態は7です。
  - en: Anyone who knows the number may ask. Of several transports, that of the first B/L is shown.
    ja: 番号を知っていれば誰でも照会できます。保税運送が複数あるときは、先頭のB/Lのものを表示します。
senders: [any]
subject: [containerNumber]

items:
  - { use: containerNumber, required: true }

refusal: container

rules:
  containerUnknown:
    code: E9001
    item: containerNumber
    text:
      en: The container has no record. Check its number.
      ja: このコンテナの情報は登録されていません。番号を確認してください。

outputs:
  container: { layout: SZZ463, when: { en: Always, ja: 常に } }
