format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "Account"
          <link href="/node_modules/bootstrap/dist/css/bootstrap.min.css" rel="stylesheet">
        <body>
          <div class="alert alert-info alert-dismissible fade show">
            "Saved "
            <button aria-label="Dismiss" class="btn-close" data-bs-dismiss="alert">
          <nav class="nav nav-tabs" role="tablist">
            <button aria-selected="true" class="nav-link active" data-bs-target="#profile" data-bs-toggle="tab" role="tab">
              "Profile"
            " "
            <button aria-selected="false" class="nav-link" data-bs-target="#danger" data-bs-toggle="tab" role="tab" tabindex="-1">
              "Danger"
          <div class="tab-content">
            <div class="tab-pane fade show active" id="profile" role="tabpanel">
              <button class="btn" data-bs-target="#more" data-bs-toggle="collapse">
                "More"
              <p class="collapse" id="more">
                "Member since 2020"
            <div class="tab-pane fade" id="danger" role="tabpanel">
              <button class="btn" data-bs-target="#sure" data-bs-toggle="modal">
                "Delete"
          <div class="modal fade" id="sure" tabindex="-1">
            <div class="modal-dialog">
              <div class="modal-content">
                "Sure? "
                <button data-bs-dismiss="modal">
                  "Keep"
    trace: |
      [event] DOMContentLoaded target=document current=document phase=bubble default_prevented=false
      [event] done DOMContentLoaded target=document current=document outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] load target=window current=window phase=bubble default_prevented=false
      [event] load target=window current=window phase=bubble default_prevented=false
      [event] load target=window current=window phase=bubble default_prevented=false
      [event] load target=window current=window phase=bubble default_prevented=false
      [event] done load target=window current=window outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: user.click "label=Dismiss"
    dom: |
      body > div.alert @class: "alert alert-info alert-dismissible fade show" -> "alert alert-info alert-dismissible fade"
      body > div.alert > button.btn-close focus: false -> true
    trace: |
      [event] click target=button current=document phase=capture default_prevented=false
      [timer] schedule timeout id=1 due_at=155 delay_ms=155
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=bubble default_prevented=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] schedule transition id=2 due_at=150 delay_ms=150
    timers: |
      now_ms=0
      transition id=2 due_at=150
      timeout id=1 due_at=155

  - step: flush
    dom: |
      body > div.alert removed: "Saved"
    trace: |
      [timer] run id=2 due_at=150 interval_ms=none now_ms=150
      [event] transitionend target=div current=div phase=bubble default_prevented=false
      [event] done transitionend target=div current=div outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] run id=1 due_at=155 interval_ms=none now_ms=155
      [timer] flush from=0 to=155 ran=2
    timers: |
      now_ms=155

  - step: user.click "text=More"
    dom: |
      div#profile > button.btn @aria-expanded: none -> "true"
      div#profile > button.btn focus: false -> true
      p#more @class: "collapse" -> "collapsing"
      p#more @style: none -> "[redacted];"
    trace: |
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [timer] schedule timeout id=3 due_at=510 delay_ms=355
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=bubble default_prevented=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=155
      timeout id=3 due_at=510

  - step: flush
    dom: |
      p#more @class: "collapsing" -> "collapse show"
      p#more @style: "[redacted];" -> ""
    trace: |
      [timer] run id=3 due_at=510 interval_ms=none now_ms=510
      [event] transitionend target=#more current=#more phase=bubble default_prevented=false
      [event] done transitionend target=#more current=#more outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] flush from=155 to=510 ran=1
    timers: |
      now_ms=510

  - step: assert_visible "#more"

  - step: user.click "role=tab[name=\"Danger\"]"
    dom: |
      body > nav.nav > button.nav-link[1] @aria-selected: "true" -> "false"
      body > nav.nav > button.nav-link[1] @class: "nav-link active" -> "nav-link"
      body > nav.nav > button.nav-link[1] @tabindex: none -> "-1"
      body > nav.nav > button.nav-link[2] @aria-selected: "false" -> "true"
      body > nav.nav > button.nav-link[2] @class: "nav-link" -> "nav-link active"
      body > nav.nav > button.nav-link[2] @tabindex: "-1" -> none
      body > nav.nav > button.nav-link[2] focus: false -> true
      div#profile @class: "tab-pane fade show active" -> "tab-pane fade show"
      div#profile > button.btn focus: true -> false
      div#danger @class: "tab-pane fade" -> "tab-pane fade active"
    trace: |
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [timer] schedule timeout id=4 due_at=665 delay_ms=155
      [timer] schedule timeout id=5 due_at=665 delay_ms=155
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=bubble default_prevented=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=510
      timeout id=4 due_at=665
      timeout id=5 due_at=665

  - step: flush
    dom: |
      div#profile @class: "tab-pane fade show" -> "tab-pane fade"
      div#danger @class: "tab-pane fade active" -> "tab-pane fade active show"
    trace: |
      [timer] run id=4 due_at=665 interval_ms=none now_ms=665
      [event] transitionend target=#profile current=#profile phase=bubble default_prevented=false
      [event] done transitionend target=#profile current=#profile outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] run id=5 due_at=665 interval_ms=none now_ms=665
      [event] transitionend target=#danger current=#danger phase=bubble default_prevented=false
      [event] done transitionend target=#danger current=#danger outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] schedule transition id=6 due_at=815 delay_ms=150
      [timer] run id=6 due_at=815 interval_ms=none now_ms=815
      [timer] flush from=510 to=815 ran=3
    timers: |
      now_ms=815

  - step: user.click "text=Delete"
    dom: |
      body @class: none -> "modal-open"
      body @style: none -> "overflow: hidden; padding-right: 0px;"
      body > nav.nav > button.nav-link[2] focus: true -> false
      div#danger > button.btn focus: false -> true
      body inserted at 4:
        <div class="modal-backdrop fade show">
    trace: |
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] show.bs.modal target=#sure current=#sure phase=bubble default_prevented=false
      [event] done show.bs.modal target=#sure current=#sure outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] schedule timeout id=7 due_at=970 delay_ms=155
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=capture default_prevented=false
      [event] click target=button current=document phase=bubble default_prevented=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] schedule transition id=8 due_at=965 delay_ms=150
    timers: |
      now_ms=815
      transition id=8 due_at=965
      timeout id=7 due_at=970

  - step: flush
    dom: |
      div#danger > button.btn focus: true -> false
      div#sure @aria-modal: none -> "true"
      div#sure @class: "modal fade" -> "modal fade show"
      div#sure @role: none -> "dialog"
      div#sure @style: none -> "display: block;"
      div#sure focus: false -> true
    trace: |
      [timer] run id=8 due_at=965 interval_ms=none now_ms=965
      [event] transitionend target=div current=div phase=bubble default_prevented=false
      [timer] schedule timeout id=9 due_at=1270 delay_ms=305
      [event] done transitionend target=div current=div outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] run id=7 due_at=970 interval_ms=none now_ms=970
      [timer] run id=9 due_at=1270 interval_ms=none now_ms=1270
      [event] transitionend target=div current=div phase=bubble default_prevented=false
      [event] done transitionend target=div current=div outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] flush from=815 to=1270 ran=3
    timers: |
      now_ms=1270

  - step: assert_visible "#sure"

  - step: user.press "Escape"
    dom: |
      div#sure @class: "modal fade show" -> "modal fade"
    trace: |
      [event] keydown target=#sure current=document phase=capture default_prevented=false
      [event] keydown target=#sure current=document phase=capture default_prevented=false
      [event] keydown target=#sure current=#sure phase=bubble default_prevented=false
      [timer] schedule timeout id=10 due_at=1425 delay_ms=155
      [event] done keydown target=#sure current=#sure outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] schedule transition id=11 due_at=1420 delay_ms=150
      [timer] schedule transition id=12 due_at=1570 delay_ms=300
      [event] keyup target=#sure current=document phase=bubble default_prevented=false
      [event] done keyup target=#sure current=#sure outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=1270
      transition id=11 due_at=1420
      timeout id=10 due_at=1425
      transition id=12 due_at=1570

  - step: flush
    dom: |
      body @class: "modal-open" -> ""
      body @style: "overflow: hidden; padding-right: 0px;" -> ""
      div#danger > button.btn focus: false -> true
      div#sure @aria-hidden: none -> "true"
      div#sure @aria-modal: "true" -> none
      div#sure @role: "dialog" -> none
      div#sure @style: "display: block;" -> "display: none;"
      div#sure focus: true -> false
      body > div.modal-backdrop removed
    trace: |
      [timer] run id=11 due_at=1420 interval_ms=none now_ms=1420
      [event] transitionend target=#sure current=#sure phase=bubble default_prevented=false
      [timer] schedule timeout id=13 due_at=1575 delay_ms=155
      [event] done transitionend target=#sure current=#sure outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] schedule transition id=14 due_at=1570 delay_ms=150
      [timer] run id=10 due_at=1425 interval_ms=none now_ms=1425
      [timer] run id=12 due_at=1570 interval_ms=none now_ms=1570
      [timer] run id=14 due_at=1570 interval_ms=none now_ms=1570
      [event] transitionend target=div current=div phase=bubble default_prevented=false
      [event] hidden.bs.modal target=#sure current=#sure phase=bubble default_prevented=false
      [event] done hidden.bs.modal target=#sure current=#sure outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done transitionend target=div current=div outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [timer] run id=13 due_at=1575 interval_ms=none now_ms=1575
      [timer] flush from=1270 to=1575 ran=5
    timers: |
      now_ms=1575

  - step: assert_hidden "#sure"

end: true
