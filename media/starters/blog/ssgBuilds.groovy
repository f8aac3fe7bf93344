import blog.Posts

def postsPerPage = 3

allBuilds {
    siteSpec {
        siteTitle = 'Field Notes'
        // Where the site will be published. The feed and sitemap.xml need it.
        baseUrl = 'https://example.org'
    }

    globals {
        tagline = 'Things I made, read and noticed.'
        author = 'Your Name'
    }

    markdown {
        headingIds = true
        highlight = true
        footnotes = true
        typographer = true
    }

    pages {
        def posts = Posts.newestFirst(texts)
        def batches = posts.collate(postsPerPage) ?: [[]]
        batches.eachWithIndex { batch, index ->
            page 'index', Posts.pathOfPage(index + 1), [posts: batch, number: index + 1, pageCount: batches.size()]
        }
        Posts.byTag(posts).each { tag, tagged ->
            page 'tag', Posts.pathOfTag(tag), [tag: tag, posts: tagged]
        }
    }
}
