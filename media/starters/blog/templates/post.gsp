<%
    def title = text.frontMatter.title
    def lead = text.frontMatter.description
    def description = lead ?: text.summary(25)
%><%= parts['top.gsp'].render(title: title, description: description) %>
<article class="post">
  <header>
    <h1>${ escape(title) }</h1>
    <% if (lead) { %>
    <p class="lead">${ escape(lead) }</p>
    <% } %>
    <%= parts['byline.gsp'].render(post: text) %>
  </header>
  <%= text.render() %>
</article>
<%= parts['bottom.gsp'].render() %>
