format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "Fading dialog"
        <body>
          <div id="panel">
            <button onclick="…">
              "Close"

  - step: user.click "button"
    dom: |
      div#panel @class: none -> "closed"
      div#panel > button focus: false -> true
    trace: |
      [event] click target=button current=button phase=bubble default_prevented=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: advance_time 299
    trace: |
      [timer] advance delta_ms=299 from=0 to=299 ran_due=0
    timers: |
      now_ms=299

  - step: advance_time 1
    dom: |
      div#panel > button focus: true -> false
    trace: |
      [timer] advance delta_ms=1 from=299 to=300 ran_due=0
    timers: |
      now_ms=300

end: true
