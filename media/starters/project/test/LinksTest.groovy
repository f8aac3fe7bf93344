import groovy.test.GroovyTestCase
import site.Links

class LinksTest extends GroovyTestCase {
    void testAnEditLinkEncodesItsNames() {
        def link = Links.toEdit('https://example.org/edit', 'texts/C# & café.md')
        assert link == 'https://example.org/edit/texts/C%23%20%26%20caf%C3%A9.md'
    }
}
