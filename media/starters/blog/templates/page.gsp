<%= parts['top.gsp'].render(title: text.frontMatter.title, description: text.summary(25)) %>
<h1>${ escape(text.frontMatter.title) }</h1>
<%= text.render() %>
<%= parts['bottom.gsp'].render() %>
