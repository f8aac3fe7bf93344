/** A site that has some of everything, to which each test adds its own file. */
export const EXAMPLE = {
  'ssgBuilds.groovy': `import shop.Tool
allBuilds {
  siteSpec { siteTitle = 'Garden' }
  globals {
    keeper = 'Ada'
    links = [[label: 'Home', url: '/']]
    tool = new Tool(name: 'Hoe')
  }
  pages { page 'tag', 'tags/a', [tag: 'a', posts: texts.toList()] }
}
build('draft') { globals { keeper = 'Bo' } }
build('live') { }
`,
  'sitemap.groovy': `books {
  book('Soil') {
    authors 'Ada'
    cover 'soil.png'
  }
}
`,
  'buildSrc/shop/Tool.groovy': `package shop
/** What one digs with. */
class Tool {
  String name
  /** In grams. */
  int weigh(boolean isWet) { 1 }
}
`,
  'data/team.yaml': 'lead:\n  name: Cy\n',
  'texts/bean.md': '---\ntemplate: plant.gsp\nlatin: Phaseolus\ntags: [climber]\n---\n# Bean\n',
  'texts/frost.md': '---\ntemplate: note.ejs\nseason: autumn\n---\n[Beans](bean.html)\n',
  'templates/plant.gsp':
    "${ text.frontMatter.latin }\n${ parts['card.gsp'].render(title: globals.keeper, item: text) }",
  'templates/note.ejs': "<%= text.frontMatter.season %>\n<%- include('box', { heading: globals.keeper }) %>",
  'parts/card.gsp': '<h2>$binding.title</h2>\n$binding.item.path',
  'parts/box.ejs': '<h2><%= heading %></h2>',
  'pages/tag.gsp': '$tag ${ posts.size() }',
  'pages/home.groovy': "layout 'layouts/main.groovy', pageTitle: globals.keeper, mainContent: contents { p 'Hi' }",
  'layouts/main.groovy': 'h1 pageTitle\nmainContent()',
}
