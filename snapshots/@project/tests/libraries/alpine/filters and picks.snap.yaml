format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "Fruit picker"
        <body>
          <div @keydown.escape="open = false" x-data="{ open: false, search: '', chosen: [], fruits: ['Apple', 'Apricot', 'Banana'] }">
            <button :aria-expanded="open" @click="open = !open; $nextTick(() => $refs.search.focus())" aria-expanded="false">
              "Fruit"
            <div @click.outside="open = false" id="menu" style="display: none;" x-show="open">
              <input aria-label="Search" x-model.debounce.200ms="search" x-ref="search"> :value=""
              <template :key="fruit" x-for="fruit in fruits.filter((name) => name.startsWith(search))">
              " "
              <label>
                <input :value="fruit" type="checkbox" value="Apple" x-model="chosen">
                " "
                <span x-text="fruit">
                  "Apple"
              <label>
                <input :value="fruit" type="checkbox" value="Apricot" x-model="chosen">
                " "
                <span x-text="fruit">
                  "Apricot"
              <label>
                <input :value="fruit" type="checkbox" value="Banana" x-model="chosen">
                " "
                <span x-text="fruit">
                  "Banana"
            <template x-if="chosen.length">
    trace: |
      [timer] schedule timeout id=1 due_at=0 delay_ms=0
    timers: |
      now_ms=0
      timeout id=1 due_at=0

  - step: user.click "role=button"
    dom: |
      body > div > button @aria-expanded: "false" -> "true"
      body > div > button focus: false -> true
    trace: |
      [event] click target=button current=button phase=bubble default_prevented=false
      [timer] schedule animation_frame id=2 due_at=16 delay_ms=16
      [timer] schedule timeout id=3 due_at=0 delay_ms=0
      [event] click target=button current=document phase=bubble default_prevented=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=1 due_at=0
      timeout id=3 due_at=0
      animation_frame id=2 due_at=16

  - step: flush
    dom: |
      div#menu @style: "display: none;" -> none
    trace: |
      [timer] run id=1 due_at=0 interval_ms=none now_ms=0
      [timer] run id=3 due_at=0 interval_ms=none now_ms=0
      [timer] run id=2 due_at=16 interval_ms=none now_ms=16
      [timer] flush from=0 to=16 ran=3
    timers: |
      now_ms=16

  - step: user.type "label=Search" "Apr"
    dom: |
      body > div > button focus: true -> false
      div#menu > input focus: false -> true
      div#menu > input value: "" -> "Apr"
    trace: |
      [event] keydown target=input current=div phase=bubble default_prevented=false
      [event] done keydown target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] input target=input current=input phase=bubble default_prevented=false
      [timer] schedule timeout id=4 due_at=216 delay_ms=200
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keydown target=input current=div phase=bubble default_prevented=false
      [event] done keydown target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] input target=input current=input phase=bubble default_prevented=false
      [timer] schedule timeout id=5 due_at=216 delay_ms=200
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keydown target=input current=div phase=bubble default_prevented=false
      [event] done keydown target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] input target=input current=input phase=bubble default_prevented=false
      [timer] schedule timeout id=6 due_at=216 delay_ms=200
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=16
      timeout id=6 due_at=216

  - step: advance_time 200
    dom: |
      div#menu > label[1] removed: "Apple"
      div#menu > label[3] removed: "Banana"
    trace: |
      [timer] run id=6 due_at=216 interval_ms=none now_ms=216
      [timer] advance delta_ms=200 from=16 to=216 ran_due=1
    timers: |
      now_ms=216

  - step: user.check "label=Apricot"
    dom: |
      div#menu > input focus: true -> false
      div#menu > label > input checked: false -> true
      div#menu > label > input focus: false -> true
      body > div inserted at 4:
        <p id="summary" x-text="chosen.join(', ')">
          "Apricot"
    trace: |
      [event] done change target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] click target=input current=document phase=bubble default_prevented=false
      [event] done click target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] change target=input current=input phase=bubble default_prevented=false
      [event] done change target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: user.press "Escape"
    dom: |
      body > div > button @aria-expanded: "true" -> "false"
    trace: |
      [event] keydown target=input current=div phase=bubble default_prevented=false
      [timer] schedule animation_frame id=7 due_at=224 delay_ms=8
      [event] done keydown target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=216
      animation_frame id=7 due_at=224

  - step: flush
    dom: |
      div#menu @style: none -> "display: none;"
      div#menu > label > input focus: true -> false
    trace: |
      [timer] run id=7 due_at=224 interval_ms=none now_ms=224
      [timer] flush from=216 to=224 ran=1
    timers: |
      now_ms=224

  - step: assert_text "#summary" "Apricot"

  - step: assert_hidden "#menu"

end: true
