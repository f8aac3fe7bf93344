<%
  import blog.Posts

  def post = binding.post
%><article class="teaser">
  <h2>
    <a href="${ urlBuilder.relative(post.targetPath) }">
      ${ escape(post.title) }
    </a>
  </h2>
  <p>${ escape(Posts.descriptionOf(post) ?: post.summary(30) + '…') }</p>
  <%= parts['byline.gsp'].render(post: post) %>
</article>