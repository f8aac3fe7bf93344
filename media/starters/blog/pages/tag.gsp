<%= parts['top.gsp'].render(title: "Tagged $tag") %>
<h1>Tagged “${ escape(tag) }”</h1>
<% posts.each { post -> %>
  <%= parts['teaser.gsp'].render(post: post) %>
<% } %>
<%= parts['bottom.gsp'].render() %>
