<% import blog.Posts %><%= parts['top.gsp'].render(title: text.title, description: text.summary(25)) %>
<% if (!Posts.showsTitle(text)) { %><h1>${ escape(text.title) }</h1><% } %>
<%= text.render() %>
<%= parts['bottom.gsp'].render() %>
