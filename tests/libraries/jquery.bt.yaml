setup:
  - set_fetch_mock: [/api/guests, '{"id": 7, "name": "Guest"}']
scenarios:
  invites and drops:
    - flush
    - user.type: ["[name=guest]", Guest]
    - user.press: Enter
    - advance_time: 100
    - flush
    - assert_text: ["#note", 1 invited]
    - user.click: .drop
    - flush
    - assert_hidden: "#note"
