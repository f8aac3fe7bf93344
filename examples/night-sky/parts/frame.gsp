<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${ escape(binding.title) }</title>
  <link rel="stylesheet" href="${ urlBuilder.relative('style.css') }">
</head>
<body>
  <header><a href="${ urlBuilder.relative('index.html') }">${ escape(siteSpec.siteTitle) }</a></header>
  <main>${ binding.content }</main>
  <footer>The charts are sketches, with north at the top.</footer>
</body>
</html>
