/** A site whose own classes read its sitemap. */
export const WITH_OWN_CLASSES = {
  'ssgBuilds.groovy': `import model.Outline
def outline = Outline.from(new File('sitemap.groovy'))
build {
  sitemap = null
  pages { page 'home', 'home', [shelf: outline.shelf] }
}
`,
  'buildSrc/model/Outline.groovy': `package model
import org.codehaus.groovy.control.CompilerConfiguration
class Outline {
  Shelf shelf = new Shelf()
  static Outline from(File file) {
    def script = new GroovyShell(new CompilerConfiguration(scriptBaseClass: DelegatingScript.name)).parse(file)
    def outline = new Outline()
    ((DelegatingScript) script).setDelegate(outline)
    script.run()
    outline
  }
  void books(Closure block) { block.rehydrate(shelf, shelf, shelf)() }
}
`,
  'buildSrc/model/Shelf.groovy': `package model
class Shelf extends LinkedHashMap<String, Book> {
  void book(String title, Closure block) {
    def book = new Book()
    def copy = (Closure) block.clone()
    copy.delegate = book
    copy()
    put(title, book)
  }
  void loan(@DelegatesTo(Book) Closure block) { }
  void gift(Closure block) { new Book().with(block) }
}
`,
  'buildSrc/model/Book.groovy':
    'package model\nclass Book {\n  String image\n  /** Its picture. */\n  void cover(String path) { image = path }\n}\n',
  'sitemap.groovy': "books {\n  book('Soil') { cover 'soil.png' }\n}\n",
  'pages/home.groovy': 'shelf.each { title, book -> p book.image }',
}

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
