<?xml version="1.0" encoding="utf-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><%
  tasks.byType(HtmlTask)*.htmlPath.findAll { it.endsWith('.html') && it != '404.html' }.sort().each { path -> %>
  <url><loc>${ escape(urlBuilder.absolute(path)) }</loc></url><% } %>
</urlset>
