scenarios:
  packs:
    - user.type: ["#draft", "hat\n"]
    - user.select: ["#bag", hold]
    - type_text: ["#draft", boots]
    - user.click: role=button[name="Add"]
    - user.check: label=HAT
    - assert_text: ["#left", 1 to pack]
