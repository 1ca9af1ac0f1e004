format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "Parts"
        <body>
          <input aria-label="Search" hx-get="/parts" hx-target="#rows" hx-trigger="input changed delay:300ms" name="q"> :value=""
          <table>
            <tbody hx-confirm="Remove it?" hx-swap="outerHTML" hx-target="closest tr" id="rows">
          <p hx-on:click="this.title = 'Parts found'" id="count">
    trace: |
      [event] DOMContentLoaded target=document current=document phase=bubble default_prevented=false
      [event] DOMContentLoaded target=document current=document phase=bubble default_prevented=false
      [timer] schedule timeout id=1 due_at=0 delay_ms=0
      [event] done DOMContentLoaded target=document current=document outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=1 due_at=0
    effects: |
      session_storage.set "htmx:sessionStorageTest" "htmx:sessionStorageTest"
      session_storage.remove "htmx:sessionStorageTest"
      session_storage.set "htmx-current-path-for-history" "/tests/libraries/htmx.html"

  - step: user.type "label=Search" "bo"
    dom: |
      body > input focus: false -> true
      body > input value: "" -> "bo"
    trace: |
      [event] input target=input current=input phase=bubble default_prevented=false
      [timer] schedule timeout id=2 due_at=300 delay_ms=300
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] input target=input current=input phase=bubble default_prevented=false
      [timer] schedule timeout id=3 due_at=300 delay_ms=300
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=1 due_at=0
      timeout id=3 due_at=300

  - step: advance_time 300
    dom: |
      body > input @class: none -> "htmx-request"
    trace: |
      [timer] run id=1 due_at=0 interval_ms=none now_ms=0
      [timer] run id=3 due_at=300 interval_ms=none now_ms=300
      [event] loadstart target=xhr current=xhr phase=bubble default_prevented=false
      [event] done loadstart target=xhr current=xhr outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] schedule request id=4 due_at=350 delay_ms=50
      [timer] advance delta_ms=300 from=0 to=300 ran_due=2
    timers: |
      now_ms=300
      request id=4 due_at=350
    effects: |
      request "GET" "https://app.local/parts?q=bo" headers={"hx-current-url": "https://app.local/tests/libraries/htmx.html", "hx-request": "true", "hx-target": "rows", "hx-trigger-name": "q"} status=200

  - step: flush
    dom: |
      body > input.htmx-request @class: "htmx-request" -> none
      tbody#rows inserted at 1:
        <tr>
          <td>
            "Bolt"
          <td>
            <button hx-delete="/parts/1">
              "Remove"
      p#count text: "" -> "1 found"
    trace: |
      [timer] run id=4 due_at=350 interval_ms=none now_ms=350
      [event] progress target=xhr current=xhr phase=bubble default_prevented=false
      [event] done progress target=xhr current=xhr outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] load target=xhr current=xhr phase=bubble default_prevented=false
      [timer] schedule timeout id=5 due_at=370 delay_ms=20
      [event] done load target=xhr current=xhr outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] loadend target=xhr current=xhr phase=bubble default_prevented=false
      [event] done loadend target=xhr current=xhr outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] run id=5 due_at=370 interval_ms=none now_ms=370
      [timer] flush from=300 to=370 ran=2
    timers: |
      now_ms=370

  - step: assert_text "#count" "1 found"

  - step: user.click "#count"
    dom: |
      body > input focus: true -> false
      p#count @title: none -> "Parts found"
    trace: |
      [event] done change target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] click target=#count current=#count phase=bubble default_prevented=false
      [event] done click target=#count current=#count outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: user.click "text=Remove"
    dom: |
      tbody#rows > tr removed: "Bolt Remove"
    trace: |
      [event] click target=button current=button phase=bubble default_prevented=false
      [event] loadstart target=xhr current=xhr phase=bubble default_prevented=false
      [event] done loadstart target=xhr current=xhr outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] load target=xhr current=xhr phase=bubble default_prevented=false
      [timer] schedule timeout id=6 due_at=390 delay_ms=20
      [event] done load target=xhr current=xhr outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] loadend target=xhr current=xhr phase=bubble default_prevented=false
      [event] done loadend target=xhr current=xhr outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=370
      timeout id=6 due_at=390
    effects: |
      confirm "Remove it?" answer=true
      request "DELETE" "https://app.local/parts/1" headers={"content-type": "application/x-www-form-urlencoded", "hx-current-url": "https://app.local/tests/libraries/htmx.html", "hx-request": "true"} status=200

  - step: flush
    trace: |
      [timer] run id=6 due_at=390 interval_ms=none now_ms=390
      [timer] flush from=370 to=390 ran=1
    timers: |
      now_ms=390

end: true
