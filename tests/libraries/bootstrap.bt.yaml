snapshot:
  redact: ['height: \d+px']  # A collapse animates to a height that only layout knows.
scenarios:
  opens and closes:
    - user.click: label=Dismiss
    - flush
    - user.click: text=More
    - flush
    - assert_visible: "#more"
    - user.click: role=tab[name="Danger"]
    - flush
    - user.click: text=Delete
    - flush
    - assert_visible: "#sure"
    - user.press: Escape
    - flush
    - assert_hidden: "#sure"
