<%
  // Each of the text's lines is a row of stars: 'x,y x,y ...'.
  def lines = binding.constellation.frontMatter.getList('lines')
  def stars = lines.collectMany { it.tokenize(' ') }.unique().collect { it.tokenize(',') }
%><svg class="chart" viewBox="0 0 100 100" aria-hidden="true">
  <% lines.each { line -> %><polyline points="$line" /><% } %>
  <% stars.each { star -> %><circle cx="${ star[0] }" cy="${ star[1] }" r="1.5" /><% } %>
</svg>
