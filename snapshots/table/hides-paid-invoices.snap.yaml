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
            "Invoices"
        <body>
          <main>
            <h1>
              "Invoices"
            <label>
              <input checked id="show-paid" type="checkbox"> :checked
              " Show paid invoices"
            <table>
              <thead>
                <tr>
                  <th aria-sort="ascending" scope="col">
                    <a href="?sort=number" id="by-number">
                      "Invoice"
                  <th scope="col">
                    <a href="?sort=customer" id="by-customer">
                      "Customer"
                  <th scope="col">
                    <a href="?sort=amount" id="by-amount">
                      "Amount"
                  <th scope="col">
                    "State"
              <tbody id="invoices">
                <tr class="paid">
                  <td>
                    "A-101"
                  <td>
                    "Harbour Bakery"
                  <td data-value="940">
                    "$940"
                  <td>
                    "Paid"
                <tr>
                  <td>
                    "A-102"
                  <td>
                    "Corner Books"
                  <td data-value="12500">
                    "$12,500"
                  <td>
                    "Open"
                <tr>
                  <td>
                    "A-103"
                  <td>
                    "Valley Dairy"
                  <td data-value="85">
                    "$85"
                  <td>
                    "Open"
                <tr class="paid">
                  <td>
                    "A-104"
                  <td>
                    "Allotment Society"
                  <td data-value="2300">
                    "$2,300"
                  <td>
                    "Paid"
                <tr>
                  <td>
                    "A-105"
                  <td>
                    "Northside Garage"
                  <td data-value="1180">
                    "$1,180"
                  <td>
                    "Open"
            <p id="status" role="status">

  - step: click "#by-customer"
    dom: |
      body > main > table > thead > tr > th[1] @aria-sort: "ascending" -> none
      body > main > table > thead > tr > th[2] @aria-sort: none -> "ascending"
      tbody#invoices > tr[2] moved to 2: "A-102 Corner Books $12,500 Open"
      tbody#invoices > tr.paid[1] moved to 3: "A-101 Harbour Bakery $940 Paid"
      tbody#invoices > tr[3] moved to 5: "A-103 Valley Dairy $85 Open"
      p#status text: "" -> "Sorted by customer, ascending."
    trace: |
      [event] click target=#by-customer current=thead phase=bubble default_prevented=false
      [timer] schedule timeout id=1 due_at=2000 delay_ms=2000
      [event] done click target=#by-customer current=#by-customer outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=1 due_at=2000

  - step: set_checked "#show-paid" false
    dom: |
      input#show-paid checked: true -> false
      tbody#invoices > tr.paid[1] @hidden: none -> ""
      tbody#invoices > tr.paid[3] @hidden: none -> ""
      p#status text: "Sorted by customer, ascending." -> "3 invoices shown."
    trace: |
      [event] done input target=#show-paid current=#show-paid outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] change target=#show-paid current=#show-paid phase=bubble default_prevented=false
      [timer] schedule timeout id=2 due_at=2000 delay_ms=2000
      [event] done change target=#show-paid current=#show-paid outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=2 due_at=2000

  - step: assert_text "#status" "3 invoices shown."

end: true
