format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "Stopwatch"
        <body>
          <svg viewBox="0 0 60 2">
            <rect height="2" width="0">
          <time>
            "0 s"
          <button>
            "Start"
          <button disabled>
            "Lap"
          <ol>
    trace: |
      [timer] schedule timeout id=1 due_at=35 delay_ms=35
      [timer] schedule animation_frame id=2 due_at=16 delay_ms=16
    timers: |
      now_ms=0
      animation_frame id=2 due_at=16
      timeout id=1 due_at=35

  - step: user.click "text=Start"
    dom: |
      body > button[1] focus: false -> true
      body > button[1] text: "Start" -> "Stop"
      body > button[2] @disabled: "" -> none
    trace: |
      [event] click target=button current=button phase=bubble default_prevented=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: advance_time 2500
    dom: |
      body > svg > rect @width: "0" -> "2"
      body > time text: "0 s" -> "2 s"
    trace: |
      [timer] run id=2 due_at=16 interval_ms=none now_ms=16
      [timer] schedule timeout id=3 due_at=16 delay_ms=0
      [timer] run id=3 due_at=16 interval_ms=none now_ms=16
      [timer] schedule interval id=4 due_at=1016 interval_ms=1000
      [timer] run id=4 due_at=1016 interval_ms=1000 now_ms=1016
      [timer] run id=4 due_at=2016 interval_ms=1000 now_ms=2016
      [timer] advance delta_ms=2500 from=0 to=2500 ran_due=4
    timers: |
      now_ms=2500
      interval id=4 due_at=3016 interval_ms=1000

  - step: user.click "text=Lap"
    dom: |
      body > button[1] focus: true -> false
      body > button[2] focus: false -> true
      body > ol inserted at 1:
        <li>
          "2 s"
    trace: |
      [event] click target=button current=button phase=bubble default_prevented=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: advance_time 1000
    dom: |
      body > svg > rect @width: "2" -> "3"
      body > time text: "2 s" -> "3 s"
    trace: |
      [timer] run id=4 due_at=3016 interval_ms=1000 now_ms=3016
      [timer] advance delta_ms=1000 from=2500 to=3500 ran_due=1
    timers: |
      now_ms=3500
      interval id=4 due_at=4016 interval_ms=1000

  - step: user.click "text=Stop"
    dom: |
      body > button[1] focus: false -> true
      body > button[1] text: "Stop" -> "Start"
      body > button[2] @disabled: none -> ""
      body > button[2] focus: true -> false
    trace: |
      [event] click target=button current=button phase=bubble default_prevented=false
      [timer] schedule timeout id=5 due_at=3535 delay_ms=35
      [timer] schedule animation_frame id=6 due_at=3504 delay_ms=4
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=3500
      animation_frame id=6 due_at=3504
      timeout id=5 due_at=3535
      interval id=4 due_at=4016 interval_ms=1000

  - step: flush
    trace: |
      [timer] run id=6 due_at=3504 interval_ms=none now_ms=3504
      [timer] schedule timeout id=7 due_at=3504 delay_ms=0
      [timer] run id=7 due_at=3504 interval_ms=none now_ms=3504
      [timer] flush from=3500 to=3504 ran=2
    timers: |
      now_ms=3504

  - step: assert_text "time" "3 s"

end: true
