<%
  import blog.Posts

  def lead = Posts.descriptionOf(text)
  def description = lead ?: text.summary(25)
%><%= parts['top.gsp'].render(title: text.title, description: description) %>
<article class="post">
  <header>
    <% if (!Posts.showsTitle(text)) { %>
      <h1>${ escape(text.title) }</h1>
    <% } %>
    <% if (lead) { %>
      <p class="lead">${ escape(lead) }</p>
    <% } %>
    <%= parts['byline.gsp'].render(post: text) %>
  </header>
  <%= text.render() %>
</article>
<% if (text.newer || text.older) { %>
  <nav class="pager" aria-label="Newer and older post">
    <% if (text.newer) { %><a rel="prev" href="${ urlBuilder.relative(text.newer.targetPath) }"><small>Newer</small> ${ escape(text.newer.title) }</a><% } %>
    <% if (text.older) { %><a rel="next" href="${ urlBuilder.relative(text.older.targetPath) }"><small>Older</small> ${ escape(text.older.title) }</a><% } %>
  </nav>
<% } %>
<%= parts['bottom.gsp'].render() %>
