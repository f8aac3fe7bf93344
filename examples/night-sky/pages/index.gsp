<%
  def cards = texts
    .sort { globals.seasons.indexOf(it.frontMatter.season) }
    .collect { parts['card.ejs'].render(constellation: it) }

  out << parts['frame.gsp'].render(title: siteSpec.siteTitle, content: """
    <h1>Look up tonight</h1>
    <p class="lead">${ escape(globals.tagline) }</p>
    <div class="cards">${ cards.join() }</div>
  """)
%>
