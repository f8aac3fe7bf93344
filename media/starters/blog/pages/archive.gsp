<% import blog.Posts %><%= parts['top.gsp'].render(title: 'Archive') %>
<h1>Archive</h1>
<% Posts.newestFirst(texts).groupBy { it.date?.year }.each { year, posts -> %>
  <h2>${ year ?: 'Without a date' }</h2>
  <ul class="dated">
    <% posts.each { post -> %>
      <li>
        <% if (post.date) { %>
          <time datetime="${ post.date.toLocalDate() }">${ post.date.format('d MMM') }</time>
        <% } %>
        <a href="${ urlBuilder.relative(post.targetPath) }">${ escape(post.title) }</a>
      </li>
    <% } %>
  </ul>
<% } %>
<%= parts['bottom.gsp'].render() %>
