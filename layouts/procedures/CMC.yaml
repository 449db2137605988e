code: CMC
name: 積荷目録情報CY一括訂正
title: Move a manifest to another yard
area: manifest
fidelity: supporting
source: project
summary:
  en: Moves all that a carrier has for one container operator on a port call to another yard.
  ja: ある寄港で船会社が1つのコンテナオペレーション会社に割り当てたものを、すべて別のCYに変更します。
choices:
  - en: Only its name and its internal processing are public. That runs one minute after the message, and moves all or
      nothing.
    ja: 公開されているのは、業務名と内部処理があることだけです。内部処理は電文の1分後に行い、全件を変更するか、1件も変更しないかのどちらかです。
  - en: It may be sent before or after DMF, until the first of its entries is discharged or loaded again. The old
      operator may be 99999.
    ja: 対象のいずれかが船卸または再船積されるまで、DMFの前でも後でも送信できます。変更前は99999でもかまいません。
  - en: A blanket transport is cancelled unless its approval is for transport from the new yard. All else that MFA added
      stays, and by MFA 4(1)(A)③ the new yard cannot change what the old one added.
    ja: 包括保税運送は、承認の発送地が変更後のCYでなければ取り消します。MFAで追加したその他の内容は残り、MFA 4(1)(A)③により、変更後のCYは変更前のCYが追加した内容を変えられません。
  - en: A declaration that waits for carry-in at the old yard keeps waiting there, until its declarant corrects it.
    ja: 変更前のCYへの搬入を待っている申告は、申告者が訂正するまで、そのCYで待ち続けます。
senders: [carrier, agent]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: yardChange

notice:
  - include: yardChange

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  operatorNotYard:
    code: S9101
    text:
      en: The new operator is no container yard. Send a user of the registry whose role is yard.
      ja: 変更後のコンテナオペレーション会社がCYではありません。レジストリで `role` が `yard` の利用者を入力してください。
  yardUnchanged:
    code: R9101
    item: operator
    text:
      en: The new operator is the old one. Send another yard.
      ja: 変更後のコンテナオペレーション会社が変更前と同じです。別のCYを入力してください。
  manifestUnknown: { code: E9001 }
  yardChangePending: { code: E9002 }
  nothingToMove:
    code: E9003
    item: previousOperator
    text:
      en: The manifest has nothing for this operator. Look its operators up with IMI.
      ja: 積荷目録に、このコンテナオペレーション会社のものがありません。IMIでコンテナオペレーション会社を確認してください。
  dischargeBegun:
    code: E9004
    item: previousOperator
    text:
      en: Some of this operator's entries are discharged or loaded again. Move the cargo by bonded transport.
      ja: このコンテナオペレーション会社の分に、船卸済みまたは再船積済みのものがあります。貨物は保税運送で移してください。
  yardFinished:
    code: E9005
    item: operator
    text:
      en: The new yard has finished discharging this manifest with PKI. Choose another yard.
      ja: 変更後のCYは、この積荷目録の船卸をPKIで終えています。別のCYを選んでください。
  containerOnList:
    code: E9007
    item: previousOperator
    text:
      en: Some of this operator's containers are on a submitted container list. Have them deleted from it with DCX.
      ja: このコンテナオペレーション会社のコンテナの一部が、提出済みの卸コンテナリストに載っています。DCXでリストから削除してもらってください。
  tooManyOperators: { code: E9006, clause: MFR 3⑤ }
  internalProcessing:
    code: W9001
    text:
      en: The message is accepted, and the move follows in a minute. Read the output that comes then.
      ja: 電文を受け付けました。変更は1分後に行います。そのときの出力情報を確認してください。

outputs:
  yardChanged:
    layout: SZZ105
    to: { en: The sender and both yards, ja: 入力者と変更前後のCY }
    when: { en: The move succeeds, ja: 変更できたとき }
  failure:
    layout: SZZ106
    deferred: true
    to: { en: The sender, ja: 入力者 }
    when: { en: The move fails, ja: 変更できなかったとき }
  arrivalDeclaration:
    to: { en: The new yard, ja: 変更後のCY }
