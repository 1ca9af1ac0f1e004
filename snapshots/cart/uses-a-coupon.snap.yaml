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
            "Your cart"
        <body>
          <main>
            <h1>
              "Your cart"
            <table>
              <tbody id="lines">
                <tr data-cents="1250" id="beans">
                  <th scope="row">
                    "Espresso beans, 250 g"
                  <td>
                    <input aria-label="Quantity of Espresso beans, 250 g" class="field quantity" max="99" min="1" type="number" value="2"> :value="2"
                  <td class="amount">
                    "$25.00"
                  <td>
                    <button aria-label="Remove Espresso beans, 250 g" class="quiet remove" type="button">
                      "Remove"
                <tr data-cents="480" id="filters">
                  <th scope="row">
                    "Paper filters"
                  <td>
                    <input aria-label="Quantity of Paper filters" class="field quantity" max="99" min="1" type="number" value="1"> :value="1"
                  <td class="amount">
                    "$4.80"
                  <td>
                    <button aria-label="Remove Paper filters" class="quiet remove" type="button">
                      "Remove"
                <tr data-cents="1600" id="mug">
                  <th scope="row">
                    "Enamel mug"
                  <td>
                    <input aria-label="Quantity of Enamel mug" class="field quantity" max="99" min="1" type="number" value="1"> :value="1"
                  <td class="amount">
                    "$16.00"
                  <td>
                    <button aria-label="Remove Enamel mug" class="quiet remove" type="button">
                      "Remove"
            <form id="coupon">
              <input aria-label="Coupon code" class="field" id="code" placeholder="Coupon code"> :value=""
              " "
              <button class="quiet" id="apply">
                "Apply"
            <p id="notice" role="status">
            <label>
              <input checked id="insured" type="checkbox"> :checked
              " Insure the parcel ($2.00)"
            <dl>
              <dt>
                "Subtotal"
              <dd id="subtotal">
                "$45.80"
              <dt>
                "Discount"
              <dd id="discount">
                "$0.00"
              <dt>
                "Shipping (free from $50)"
              <dd id="shipping">
                "$7.90"
              <dt>
                "Total"
              <dd id="total">
                "$53.70"
            <button id="checkout" type="button">
              "Check out"

  - step: type_text "#code" "nope"
    dom: |
      input#code value: "" -> "nope"
    trace: |
      [event] done input target=#code current=#code outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: click "#apply"
    dom: |
      p#notice text: "" -> "We do not know that code."
    trace: |
      [event] done click target=#apply current=#apply outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#coupon current=#coupon phase=bubble default_prevented=false
      [timer] schedule timeout id=1 due_at=4000 delay_ms=4000
      [event] done submit target=#coupon current=#coupon outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=1 due_at=4000

  - step: type_text "#code" "welcome10"
    dom: |
      input#code value: "nope" -> "welcome10"
    trace: |
      [event] done input target=#code current=#code outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: click "#apply"
    dom: |
      p#notice text: "We do not know that code." -> "10% off applied."
      dd#discount text: "$0.00" -> "$4.58"
      dd#total text: "$53.70" -> "$49.12"
    trace: |
      [event] done click target=#apply current=#apply outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#coupon current=#coupon phase=bubble default_prevented=false
      [timer] schedule timeout id=2 due_at=4000 delay_ms=4000
      [event] done submit target=#coupon current=#coupon outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=2 due_at=4000

  - step: assert_text "#total" "$49.12"

  - step: advance_time 4000
    dom: |
      p#notice text: "10% off applied." -> ""
    trace: |
      [timer] run id=2 due_at=4000 interval_ms=none now_ms=4000
      [timer] advance delta_ms=4000 from=0 to=4000 ran_due=1
    timers: |
      now_ms=4000

end: true
