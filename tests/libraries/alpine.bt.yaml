scenarios:
  filters and picks:
    - user.click: role=button
    - flush
    - user.type: [label=Search, Apr]
    - advance_time: 200
    - user.check: label=Apricot
    - user.press: Escape
    - flush
    - assert_text: ["#summary", Apricot]
    - assert_hidden: "#menu"
