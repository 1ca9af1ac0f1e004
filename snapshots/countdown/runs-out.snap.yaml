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

  - step: type_text "#seconds" "5"
    dom: |
      p#clock text: "3:00" -> "0:05"
      progress#progress @max: "180" -> "5"
      input#seconds value: "180" -> "5"
    trace: |
      [event] input target=#seconds current=#seconds phase=bubble default_prevented=false
      [event] done input target=#seconds current=#seconds outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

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

  - step: advance_time 2000
    dom: |
      p#clock @class: none -> "ending"
      p#clock text: "0:05" -> "0:03"
      progress#progress @value: "0" -> "2"
    trace: |
      [timer] run id=1 due_at=1000 interval_ms=1000 now_ms=1000
      [timer] run id=1 due_at=2000 interval_ms=1000 now_ms=2000
      [timer] advance delta_ms=2000 from=0 to=2000 ran_due=2
    timers: |
      now_ms=2000
      interval id=1 due_at=3000 interval_ms=1000

  - step: flush
    dom: |
      p#clock text: "0:03" -> "0:00"
      progress#progress @value: "2" -> "5"
      input#seconds @disabled: "" -> none
      button#toggle @disabled: none -> ""
      button#toggle text: "Pause" -> "Start"
      p#status text: "" -> "Your tea is ready."
    trace: |
      [timer] run id=1 due_at=3000 interval_ms=1000 now_ms=3000
      [timer] run id=1 due_at=4000 interval_ms=1000 now_ms=4000
      [timer] run id=1 due_at=5000 interval_ms=1000 now_ms=5000
      [timer] flush from=2000 to=5000 ran=3
    timers: |
      now_ms=5000
    effects: |
      alert "Take the tea out!"

  - step: assert_text "#status" "Your tea is ready."

end: true
