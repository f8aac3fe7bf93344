<% import blog.Posts %><%= parts['top.gsp'].render(title: 'Tags') %>
<h1>Tags</h1>
<ul class="tags">
  <% Posts.byTag(Posts.newestFirst(texts)).each { tag, posts -> %>
    <li><a class="tag" href="${ urlBuilder.relative(Posts.pathOfTag(tag)) }">${ escape(tag) } (${ posts.size() })</a></li>
  <% } %>
</ul>
<%= parts['bottom.gsp'].render() %>
