header: { procedure: SYG, user: 1ACAR }
items: { request: REF }
