<%
  // The 404 page is shown at any address, so its links cannot be relative.
  def link = { String path -> targetPath == '404.html' ? urlBuilder.absolute(path) : urlBuilder.relative(path) }
  def menu = [Posts: 'index.html', Archive: 'archive/index.html', Tags: 'tags/index.html', About: 'about/index.html']
%><!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${ binding.title ? escape(binding.title) + ' · ' : '' }${ escape(siteSpec.siteTitle) }</title>
  <meta name="description" content="${ escape(binding.description ?: globals.tagline) }">
  <link rel="icon" href="${ link('favicon.svg') }">
  <link rel="stylesheet" href="${ link('css/base.css') }">
  <link rel="stylesheet" href="${ link('css/site.css') }">
  <link rel="alternate" type="application/atom+xml" title="${ escape(siteSpec.siteTitle) }" href="${ link('feed.xml') }">
</head>
<body>
  <a class="skip" href="#content">Skip to the content</a>
  <header>
    <a class="brand" href="${ link('index.html') }">
      <img src="${ link('favicon.svg') }" alt="" width="28" height="28">
      ${ escape(siteSpec.siteTitle) }
    </a>
    <nav aria-label="Site">
      <ul>
        <% menu.each { label, path -> %>
          <li><a href="${ link(path) }"${ path == targetPath ? ' aria-current="page"' : '' }>$label</a></li>
        <% } %>
      </ul>
    </nav>
  </header>
  <main id="content">