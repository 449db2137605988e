before:
  - header: { procedure: EML, user: 1ANVO }
    items:
      user: 1ANVO
      lists:
        - emailProcedure: BRR
          emailAddresses:
            - a@Demo-Line.example
            - B.b@Demo-Line.example
            - c+tag@Demo-Line.example
            - o'd@Demo-Line.example
            - e_5@Demo-Line.example
          recipientNames: [予約係]
        - { emailProcedure: BKR, emailAddresses: [old@nvocc.example, older@nvocc.example] }
header: { procedure: EML11, user: 1ANVO }
items: {}
