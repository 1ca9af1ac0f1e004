format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "Guest list"
        <body>
          <form id="invite">
            <input name="guest" placeholder="Name"> :value=""
            " "
            <button>
              "Invite"
          <ul id="guests">
          <p id="note" style="display: none">
    trace: |
      [event] DOMContentLoaded target=document current=document phase=bubble default_prevented=false
      [timer] schedule timeout id=1 due_at=0 delay_ms=0
      [event] done DOMContentLoaded target=document current=document outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=1 due_at=0

  - step: flush
    trace: |
      [timer] run id=1 due_at=0 interval_ms=none now_ms=0
      [timer] schedule timeout id=2 due_at=0 delay_ms=0
      [timer] run id=2 due_at=0 interval_ms=none now_ms=0
      [timer] flush from=0 to=0 ran=2
    timers: |
      now_ms=0

  - step: user.type "[name=guest]" "Guest"
    dom: |
      form#invite > input focus: false -> true
      form#invite > input value: "" -> "Guest"
    trace: |
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: user.press "Enter"
    dom: |
      form#invite > input value: "Guest" -> ""
      ul#guests inserted at 1:
        <li data-id="7">
          "Guest "
          <a class="drop" href="#">
            "Drop"
      p#note @style: "display: none" -> "opacity: 0;"
      p#note text: "" -> "1 invited"
    trace: |
      [event] done change target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#invite current=#invite phase=bubble default_prevented=false
      [event] done submit target=#invite current=#invite outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false
      [event] load target=xhr current=xhr phase=bubble default_prevented=false
      [timer] schedule timeout id=3 due_at=0 delay_ms=0
      [timer] schedule animation_frame id=4 due_at=16 delay_ms=16
      [timer] schedule timeout id=5 due_at=0 delay_ms=0
      [event] done reset target=#invite current=#invite outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done load target=xhr current=xhr outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=3 due_at=0
      timeout id=5 due_at=0
      animation_frame id=4 due_at=16
    effects: |
      request "POST" "https://app.local/api/guests" headers={"accept": "application/json, text/javascript, */*; q=0.01", "content-type": "application/x-www-form-urlencoded; charset=UTF-8", "x-requested-with": "XMLHttpRequest"} body="guest=Guest" status=200

  - step: advance_time 100
    dom: |
      p#note @style: "opacity: 0;" -> "opacity: 0.468605;"
    trace: |
      [timer] run id=3 due_at=0 interval_ms=none now_ms=0
      [timer] run id=5 due_at=0 interval_ms=none now_ms=0
      [timer] run id=4 due_at=16 interval_ms=none now_ms=16
      [timer] schedule animation_frame id=6 due_at=32 delay_ms=16
      [timer] run id=6 due_at=32 interval_ms=none now_ms=32
      [timer] schedule animation_frame id=7 due_at=48 delay_ms=16
      [timer] run id=7 due_at=48 interval_ms=none now_ms=48
      [timer] schedule animation_frame id=8 due_at=64 delay_ms=16
      [timer] run id=8 due_at=64 interval_ms=none now_ms=64
      [timer] schedule animation_frame id=9 due_at=80 delay_ms=16
      [timer] run id=9 due_at=80 interval_ms=none now_ms=80
      [timer] schedule animation_frame id=10 due_at=96 delay_ms=16
      [timer] run id=10 due_at=96 interval_ms=none now_ms=96
      [timer] schedule animation_frame id=11 due_at=112 delay_ms=16
      [timer] advance delta_ms=100 from=0 to=100 ran_due=8
    timers: |
      now_ms=100
      animation_frame id=11 due_at=112

  - step: flush
    dom: |
      p#note @style: "opacity: 0.468605;" -> ""
    trace: |
      [timer] run id=11 due_at=112 interval_ms=none now_ms=112
      [timer] schedule animation_frame id=12 due_at=128 delay_ms=16
      [timer] run id=12 due_at=128 interval_ms=none now_ms=128
      [timer] schedule animation_frame id=13 due_at=144 delay_ms=16
      [timer] run id=13 due_at=144 interval_ms=none now_ms=144
      [timer] schedule animation_frame id=14 due_at=160 delay_ms=16
      [timer] run id=14 due_at=160 interval_ms=none now_ms=160
      [timer] schedule animation_frame id=15 due_at=176 delay_ms=16
      [timer] run id=15 due_at=176 interval_ms=none now_ms=176
      [timer] schedule animation_frame id=16 due_at=192 delay_ms=16
      [timer] run id=16 due_at=192 interval_ms=none now_ms=192
      [timer] schedule animation_frame id=17 due_at=208 delay_ms=16
      [timer] run id=17 due_at=208 interval_ms=none now_ms=208
      [timer] schedule animation_frame id=18 due_at=224 delay_ms=16
      [timer] run id=18 due_at=224 interval_ms=none now_ms=224
      [timer] flush from=100 to=224 ran=8
    timers: |
      now_ms=224

  - step: assert_text "#note" "1 invited"

  - step: user.click ".drop"
    dom: |
      form#invite > input focus: true -> false
      ul#guests > li @class: none -> "dropped"
      ul#guests > li @style: none -> "color: rgb(204, 0, 0); margin-left: 8px;"
      ul#guests > li > a.drop focus: false -> true
      p#note text: "1 invited" -> "Dropped guest 7"
    trace: |
      [event] click target=a current=#guests phase=bubble default_prevented=false
      [timer] schedule timeout id=19 due_at=724 delay_ms=500
      [event] done click target=a current=#guests outcome=stopped default_prevented=true propagation_stopped=true immediate_stopped=false
    timers: |
      now_ms=224
      timeout id=19 due_at=724

  - step: flush
    dom: |
      p#note @style: "" -> "display: none;"
    trace: |
      [timer] run id=19 due_at=724 interval_ms=none now_ms=724
      [timer] schedule timeout id=20 due_at=724 delay_ms=0
      [timer] schedule animation_frame id=21 due_at=736 delay_ms=12
      [timer] run id=20 due_at=724 interval_ms=none now_ms=724
      [timer] run id=21 due_at=736 interval_ms=none now_ms=736
      [timer] schedule animation_frame id=22 due_at=752 delay_ms=16
      [timer] run id=22 due_at=752 interval_ms=none now_ms=752
      [timer] schedule animation_frame id=23 due_at=768 delay_ms=16
      [timer] run id=23 due_at=768 interval_ms=none now_ms=768
      [timer] schedule animation_frame id=24 due_at=784 delay_ms=16
      [timer] run id=24 due_at=784 interval_ms=none now_ms=784
      [timer] schedule animation_frame id=25 due_at=800 delay_ms=16
      [timer] run id=25 due_at=800 interval_ms=none now_ms=800
      [timer] schedule animation_frame id=26 due_at=816 delay_ms=16
      [timer] run id=26 due_at=816 interval_ms=none now_ms=816
      [timer] schedule animation_frame id=27 due_at=832 delay_ms=16
      [timer] run id=27 due_at=832 interval_ms=none now_ms=832
      [timer] schedule animation_frame id=28 due_at=848 delay_ms=16
      [timer] run id=28 due_at=848 interval_ms=none now_ms=848
      [timer] flush from=224 to=848 ran=10
    timers: |
      now_ms=848

  - step: assert_hidden "#note"

end: true
