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

  - step: type_text "#beans .quantity" "3"
    dom: |
      tr#beans > td[1] > input.field value: "2" -> "3"
      tr#beans > td.amount text: "$25.00" -> "$37.50"
      dd#subtotal text: "$45.80" -> "$58.30"
      dd#shipping text: "$7.90" -> "$2.00"
      dd#total text: "$53.70" -> "$60.30"
    trace: |
      [event] input target=input current=#lines phase=bubble default_prevented=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: set_checked "#insured" false
    dom: |
      input#insured checked: true -> false
      dd#shipping text: "$2.00" -> "$0.00"
      dd#total text: "$60.30" -> "$58.30"
    trace: |
      [event] done input target=#insured current=#insured outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] change target=#insured current=#insured phase=bubble default_prevented=false
      [event] done change target=#insured current=#insured outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: assert_text "#shipping" "$0.00"

  - step: click "#checkout"
    dom: |
      p#notice text: "" -> "Order placed: $58.30."
    trace: |
      [event] click target=#checkout current=#checkout phase=bubble default_prevented=false
      [timer] schedule timeout id=1 due_at=4000 delay_ms=4000
      [event] done click target=#checkout current=#checkout outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=1 due_at=4000

end: true
