import blog.Posts
import groovy.test.GroovyTestCase

class PostsTest extends GroovyTestCase {
    void testTheFirstPageIsTheHomePage() {
        assert Posts.pathOfPage(1) == 'index.html'
        assert Posts.pathOfPage(2) == 'page/2.html'
    }

    void testATagBecomesAFileName() {
        assert Posts.pathOfTag('Home & Garden') == 'tags/home-garden.html'
    }
}
