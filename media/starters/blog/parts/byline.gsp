<%
    import blog.Posts

    def date = binding.post.frontMatter.getDate('date')
%><p class="byline">
    <time datetime="$date">${ date.format('d MMMM yyyy') }</time><% binding.post.frontMatter.getList('tags').each { tag -> %>
    <a class="tag" href="${ urlBuilder.relative(Posts.pathOfTag(tag)) }">${ escape(tag) }</a><% } %>
  </p>