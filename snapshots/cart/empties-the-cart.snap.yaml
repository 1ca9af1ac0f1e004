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

  - step: click "#filters .remove"
    dom: |
      tr#filters removed: "Paper filters $4.80 Remove"
      p#notice text: "" -> "Removed Paper filters."
      dd#subtotal text: "$45.80" -> "$41.00"
      dd#total text: "$53.70" -> "$48.90"
    trace: |
      [event] click target=button current=#lines phase=bubble default_prevented=false
      [timer] schedule timeout id=1 due_at=4000 delay_ms=4000
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=1 due_at=4000

  - step: click "#beans .remove"
    dom: |
      tr#beans removed: "Espresso beans, 250 g $25.00 Remove"
      p#notice text: "Removed Paper filters." -> "Removed Espresso beans, 250 g."
      dd#subtotal text: "$41.00" -> "$16.00"
      dd#total text: "$48.90" -> "$23.90"
    trace: |
      [event] click target=button current=#lines phase=bubble default_prevented=false
      [timer] schedule timeout id=2 due_at=4000 delay_ms=4000
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=2 due_at=4000

  - step: click "#mug .remove"
    dom: |
      tr#mug removed: "Enamel mug $16.00 Remove"
      p#notice text: "Removed Espresso beans, 250 g." -> "Removed Enamel mug."
      dd#subtotal text: "$16.00" -> "$0.00"
      dd#shipping text: "$7.90" -> "$0.00"
      dd#total text: "$23.90" -> "$0.00"
      button#checkout @disabled: none -> ""
    trace: |
      [event] click target=button current=#lines phase=bubble default_prevented=false
      [timer] schedule timeout id=3 due_at=4000 delay_ms=4000
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=3 due_at=4000

end: true
