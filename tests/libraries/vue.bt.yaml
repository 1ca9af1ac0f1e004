scenarios:
  adds a tip:
    - user.type: [label=Bill, "42.5"]
    - user.check: label=20%
    - assert_text: [output, $51.00]
    - user.check: label=15%
    - user.check: label=Round up
    - assert_text: [output, $49.00]
    - user.clear: label=Bill
    - assert_visible: "#hint"
