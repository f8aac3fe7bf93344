<%
  def title = text.frontMatter.title

  out << parts['frame.gsp'].render(title: "$title | $siteSpec.siteTitle", content: """
    <article>
      <div>
        <span class="season">${ escape(text.frontMatter.season) }</span>
        <h1>${ escape(title) }</h1>
        ${ text.render() }
      </div>
      ${ parts['chart.gsp'].render(constellation: text) }
    </article>
  """)
%>
