format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "Rating"
        <body>
          <star-rating value="1">
            <#shadow-root>
              <slot name="label">
              <button aria-label="1 stars" disabled>
                "★"
              <button aria-label="2 stars">
                "★"
              <button aria-label="3 stars">
                "★"
              " "
              <textarea> :value="Why 1?"
            <span slot="label">
              "Service"
          <p id="thanks">

  - step: user.click "label=2 stars"
    dom: |
      body > star-rating @value: "1" -> "2"
      body > star-rating > #shadow-root > button[1] @disabled: "" -> none
      body > star-rating > #shadow-root > button[2] @disabled: none -> ""
      body > star-rating > #shadow-root > textarea value: "Why 1?" -> "Why 2?"
      p#thanks text: "" -> "Thanks for 2"
    trace: |
      [event] click target=button current=button phase=bubble default_prevented=false
      [event] rated target=star-rating current=document phase=bubble default_prevented=false
      [event] done rated target=star-rating current=star-rating outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: user.type "star-rating textarea" " Slow"
    dom: |
      body > star-rating > #shadow-root > textarea focus: false -> true
      body > star-rating > #shadow-root > textarea value: "Why 2?" -> "Why 2? Slow"
    trace: |
      [event] done input target=textarea current=textarea outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=textarea current=textarea outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=textarea current=textarea outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=textarea current=textarea outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=textarea current=textarea outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: user.click "label=3 stars"
    dom: |
      body > star-rating @value: "2" -> "3"
      body > star-rating > #shadow-root > button[2] @disabled: "" -> none
      body > star-rating > #shadow-root > button[3] @disabled: none -> ""
      body > star-rating > #shadow-root > textarea focus: true -> false
      body > star-rating > #shadow-root > textarea value: "Why 2? Slow" -> "Why 3?"
      body > star-rating > #shadow-root inserted at 7:
        <b>
          "Top marks"
      p#thanks text: "Thanks for 2" -> "Thanks for 3"
    trace: |
      [event] done change target=textarea current=textarea outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] click target=button current=button phase=bubble default_prevented=false
      [event] rated target=star-rating current=document phase=bubble default_prevented=false
      [event] done rated target=star-rating current=star-rating outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: assert_hidden "textarea"

  - step: assert_text "#thanks" "Thanks for 3"

end: true
