<% def description = text.frontMatter.description
%><%= parts['top.gsp'].render(title: text.frontMatter.title, description: description ?: text.summary(25)) %>
<article class="post">
  <header>
    <h1>${ escape(text.frontMatter.title) }</h1>
    <% if (description) { %><p class="lead">${ escape(description) }</p><% } %>
    <%= parts['byline.gsp'].render(post: text) %>
  </header>
  <%= text.render() %>
</article>
<%= parts['bottom.gsp'].render() %>
