<% import blog.Posts %><%= parts['top.gsp'].render(title: 'Archive') %>
<h1>Archive</h1>
<% Posts.newestFirst(texts).groupBy { it.frontMatter.getDate('date').year }.each { year, posts -> %>
<h2>$year</h2>
<ul class="dated"><% posts.each { post -> def date = post.frontMatter.getDate('date') %>
  <li>
    <time datetime="$date">${ date.format('d MMM') }</time>
    <a href="${ urlBuilder.relative(post.targetPath) }">${ escape(post.frontMatter.title) }</a>
  </li><% } %>
</ul>
<% } %>
<%= parts['bottom.gsp'].render() %>
