<%= parts['top.gsp'].render(title: 'Not found') %>
<h1>Not found</h1>
<p class="lead">There is no such page. The <a href="${ urlBuilder.absolute('archive/') }">archive</a> lists every post.</p>
<%= parts['bottom.gsp'].render() %>
