code: ZCI
name: コンテナ検査運送指定
title: Send containers to inspection
area: customs
fidelity: supporting
source: project
summary:
  en: Customs sends the containers of a declared B/L to inspection, and names the place that they go on to. BIA with kind E carries them in there.
  ja: 税関が、申告済みのB/Lのコンテナを検査に回し、その後の運送先を指定します。運送先では、識別EのBIAで搬入します。
choices:
  - en: The code is ours. It stands for both the order of customs and the yard's carry-out, neither of which is public.
    ja: 業務コードは本プロジェクト独自のものです。仕様が公開されていない税関の指定とCYの搬出を、この業務で兼ねます。
  - en: The containers must hold no other cargo.
    ja: コンテナにほかの貨物が入っていてはいけません。
senders: [customs]
subject: [declarationNumber]

items:
  - { use: importDeclarationNumber, key: declarationNumber, required: true }
  - { use: bondedArea, key: destination, name: 運送指示場所, required: true }

notice: [{ use: importDeclarationNumber, key: declarationNumber }, billNumber]

rules:
  areaOutsideSystem:
    code: S9101
    item: destination
    text:
      en: The place takes no part in the system and has no storage permit. Name another.
      ja: システム不参加で、他所蔵置許可もない場所です。別の場所を入力してください。
  notDeclared:
    code: E9001
    item: declarationNumber
    text:
      en: No import declaration has been made under this number. Check it, or wait for IDC.
      ja: この番号では輸入申告がされていません。番号を確認するか、IDCを待ってください。
  notInStoredContainers:
    code: E9002
    item: declarationNumber
    text:
      en: The cargo is not in containers in a bonded area. Check the number.
      ja: 貨物が、コンテナに入った状態で保税地域に蔵置されていません。番号を確認してください。
  transportDeclared:
    code: E9003
    item: declarationNumber
    text:
      en: The cargo has been declared for a bonded transport. Let it travel under that, or have it cancelled with SOT.
      ja: 保税運送申告がされている貨物です。その運送で移動するか、SOTで取り消してもらってください。
  containerShared:
    code: E9004
    item: declarationNumber
    text:
      en: A container holds other cargo too. Inspect the cargo where it is.
      ja: ほかの貨物も入っているコンテナがあります。貨物のある場所で検査してください。
