code: ZCI
name: コンテナ検査運送指定
title: Send containers to inspection
area: customs
fidelity: supporting
source: project
summary: >-
  Customs sends the containers of a declared B/L to inspection, and names the place that they go on to. BIA with kind E
  carries them in there.
choices:
  - The code is ours. It stands for both the order of customs and the yard's carry-out, neither of which is public.
  - The containers must hold no other cargo.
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
    text: The place takes no part in the system and has no storage permit. Name another.
  notDeclared:
    code: E9001
    item: declarationNumber
    text: No import declaration has been made under this number. Check it, or wait for IDC.
  notInStoredContainers:
    code: E9002
    item: declarationNumber
    text: The cargo is not in containers in a bonded area. Check the number.
  transportDeclared:
    code: E9003
    item: declarationNumber
    text: The cargo has been declared for a bonded transport. Let it travel under that, or have it cancelled with SOT.
  containerShared:
    code: E9004
    item: declarationNumber
    text: A container holds other cargo too. Inspect the cargo where it is.
