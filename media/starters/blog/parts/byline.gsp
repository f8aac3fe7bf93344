<%
  import blog.Posts

  def date = binding.post.date
%><p class="byline">
  <% if (date) { %>
    <time datetime="${ date.toLocalDate() }">${ date.format('d MMMM yyyy') }</time>
  <% } %>
  <% Posts.tagsOf(binding.post).each { tag -> %>
    <a class="tag" href="${ urlBuilder.relative(Posts.pathOfTag(tag)) }">${ escape(tag) }</a>
  <% } %>
</p>