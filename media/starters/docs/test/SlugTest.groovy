import groovy.test.GroovyTestCase
import slug.Slug

class SlugTest extends GroovyTestCase {
    void testATitle() {
        // tag::title[]
        def slug = Slug.of('Hello, World!') // <1>
        assert slug == 'hello-world' // <2>
        // end::title[]
    }

    void testALongTitle() {
        // tag::long-title[]
        assert Slug.of('A walk in the hills', 2) == 'a-walk'
        // end::long-title[]
    }

    void testATitleWithoutWords() {
        // tag::no-words[]
        def message = shouldFail(IllegalArgumentException) {
            Slug.of('?!')
        }
        assert message == 'A title needs a word.'
        // end::no-words[]
    }
}
