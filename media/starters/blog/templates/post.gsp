<%= parts['top.gsp'].render(title: text.frontMatter.title, description: text.summary(25)) %>
<article>
  <h1>${ escape(text.frontMatter.title) }</h1>
  <%= parts['byline.gsp'].render(post: text) %>
  <%= text.render() %>
</article>
<%= parts['bottom.gsp'].render() %>
