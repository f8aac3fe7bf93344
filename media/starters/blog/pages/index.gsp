<% import blog.Posts %><%= parts['top.gsp'].render(title: number > 1 ? "Page $number" : null) %>
<h1>${ number > 1 ? "Page $number" : escape(siteSpec.siteTitle) }</h1>
<p class="lead">${ escape(globals.tagline) }</p>
<% posts.each { post -> %>
<%= parts['teaser.gsp'].render(post: post) %>
<% } %>
<% if (pageCount > 1) { %>
<nav class="pager" aria-label="Pages">
  <% if (number > 1) { %><a rel="prev" href="${ urlBuilder.relative(Posts.pathOfPage(number - 1)) }">← Newer posts</a><% } %>
  <% if (number < pageCount) { %><a rel="next" href="${ urlBuilder.relative(Posts.pathOfPage(number + 1)) }">Older posts →</a><% } %>
</nav>
<% } %>
<%= parts['bottom.gsp'].render() %>
