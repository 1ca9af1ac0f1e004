format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <meta content="width=device-width, initial-scale=1" name="viewport">
          <title>
            "Tea timer"
        <body>
          <main>
            <h1>
              "Tea timer"
            <p id="clock" role="timer">
              "3:00"
            <progress aria-label="Time passed" id="progress" max="180" value="0">
            <form id="timer">
              <label>
                "Seconds "
                <input class="field" id="seconds" max="3600" min="1" required type="number" value="180"> :value="180"
              " "
              <label>
                <input checked id="announce" type="checkbox"> :checked
                " Show an alert at the end"
              <div>
                <button id="toggle">
                  "Start"
                " "
                <button class="quiet" id="restart" type="button">
                  "Reset"
            <p id="status" role="status">

  - step: click "#toggle"
    dom: |
      input#seconds @disabled: none -> ""
      button#toggle text: "Start" -> "Pause"
    trace: |
      [event] done click target=#toggle current=#toggle outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#timer current=#timer phase=bubble default_prevented=false
      [timer] schedule interval id=1 due_at=1000 interval_ms=1000
      [event] done submit target=#timer current=#timer outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      interval id=1 due_at=1000 interval_ms=1000

  - step: advance_time 1000
    dom: |
      p#clock text: "3:00" -> "2:59"
      progress#progress @value: "0" -> "1"
    trace: |
      [timer] run id=1 due_at=1000 interval_ms=1000 now_ms=1000
      [timer] advance delta_ms=1000 from=0 to=1000 ran_due=1
    timers: |
      now_ms=1000
      interval id=1 due_at=2000 interval_ms=1000

  - step: click "#toggle"
    dom: |
      input#seconds @disabled: "" -> none
      button#toggle text: "Pause" -> "Start"
    trace: |
      [event] done click target=#toggle current=#toggle outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#timer current=#timer phase=bubble default_prevented=false
      [event] done submit target=#timer current=#timer outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=1000

  - step: advance_time 60000
    trace: |
      [timer] advance delta_ms=60000 from=1000 to=61000 ran_due=0
    timers: |
      now_ms=61000

  - step: assert_text "#clock" "2:59"

  - step: click "#restart"
    dom: |
      p#clock text: "2:59" -> "3:00"
      progress#progress @value: "1" -> "0"
    trace: |
      [event] click target=#restart current=#restart phase=bubble default_prevented=false
      [event] done click target=#restart current=#restart outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

end: true
