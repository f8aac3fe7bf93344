import blog.Posts
import groovy.test.GroovyTestCase

class PostsTest extends GroovyTestCase {
    void testTheFirstPageIsTheHomePage() {
        assert Posts.pathOfPage(1) == 'index.html'
        assert Posts.pathOfPage(2) == 'page/2/index.html'
    }

    void testATagBecomesAFolder() {
        assert Posts.pathOfTag('Home & Garden') == 'tags/home-garden/index.html'
    }

    void testDifferentTagsGetDifferentPages() {
        def tags = ['C', 'C#', 'C++', '🎉', '🚀', '?', '!']
        assert tags.collect { Posts.pathOfTag(it) }.unique().size() == tags.size()
    }
}
