format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "Disk use"
        <body>
          <div id="bar" style="width: 0.0931262%;">

end: true
