<% import blog.Posts %><%= parts['top.gsp'].render(title: number > 1 ? "Page $number" : null) %>
<% if (number == 1) { %>
  <img class="banner" src="${ urlBuilder.relative('images/hills.svg') }" alt="" width="700" height="220">
  <h1>${ escape(globals.tagline) }</h1>
<% } else { %>
  <h1>Page $number of $pageCount</h1>
<% } %>
<% posts.each { post -> %>
  <%= parts['teaser.gsp'].render(post: post) %>
<% } %>
<% if (pageCount > 1) { %>
  <nav class="pager" aria-label="Pages">
    <% if (number > 1) { %><a rel="prev" href="${ urlBuilder.relative(Posts.pathOfPage(number - 1)) }">← Newer</a><% } %>
    <% if (number < pageCount) { %><a rel="next" href="${ urlBuilder.relative(Posts.pathOfPage(number + 1)) }">Older →</a><% } %>
  </nav>
<% } %>
<%= parts['bottom.gsp'].render() %>
