// Renders the pages of the fixture `toolkit` with real Groovy, as its ssgBuilds.groovy lists them.
import groovy.text.markup.MarkupTemplateEngine
import groovy.text.markup.TemplateConfiguration

def loader = getClass().classLoader
loader.addClasspath('buildSrc')
def catalog = loader.loadClass('model.Catalog').read(new File('sitemap.groovy'))
def configuration = new TemplateConfiguration(autoIndent: true, autoNewLine: true)
def engine = new MarkupTemplateEngine(loader, new File('.'), configuration)
def output = new File('by-groovy').tap { mkdirs() }

def page = { String source, String target, Map model ->
    def template = engine.createTemplateByPath("pages/${source}.groovy")
    new File(output, "${target}.html").withWriter('UTF-8') { template.make(model).writeTo(it) }
}

catalog.pages.each { page(it.source, it.target, it.model + [menu: catalog.menu, currentPage: it.target]) }
catalog.topics.each { page('lesson', it.slug, [menu: catalog.menu, category: 'Learn', topic: it]) }
