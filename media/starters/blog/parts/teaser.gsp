<article class="teaser">
  <h2><a href="${ urlBuilder.relative(binding.post.targetPath) }">${ escape(binding.post.frontMatter.title) }</a></h2>
  <%= parts['byline.gsp'].render(post: binding.post) %>
  <p>${ escape(binding.post.summary(17)) } …</p>
</article>