format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "Theme"
        <body>
          <form id="theme">
            <input aria-label="Accent" type="color"> :value="#000000"
            " "
            <button>
              "Save"
          <p id="notice">
            "Not saved"

  - step: user.tab
    dom: |
      form#theme > input focus: false -> true

  - step: user.press "Enter"
    trace: |
      [event] done click target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    effects: |
      show_picker "input"

  - step: assert_text "#notice" "Not saved"

end: true
