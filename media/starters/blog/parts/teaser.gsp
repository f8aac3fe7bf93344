<article class="teaser">
  <h2><a href="${ urlBuilder.relative(binding.post.targetPath) }">${ escape(binding.post.frontMatter.title) }</a></h2>
  <p>${ escape(binding.post.frontMatter.description ?: binding.post.summary(30) + '…') }</p>
  <%= parts['byline.gsp'].render(post: binding.post) %>
</article>