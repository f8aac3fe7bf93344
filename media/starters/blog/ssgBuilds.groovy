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

    // Front matter that no text has to repeat.
    defaults {
        template = 'page.gsp'
    }
    defaults('posts') {
        template = 'post.gsp'
    }

    urls {
        pretty = true
        fromSiteRoot = true
        redirects = true
    }

    markdown {
        headingIds = true
        highlight = true
        footnotes = true
        typographer = true
        taskLists = true
        alerts = true
        cjkEmphasis = true
        parts = true
    }

    pages {
        def posts = Posts.newestFirst(texts)
        posts.findAll { !it.date && !it.frontMatter.getList('date') }.each { it.warn('date', 'It is listed last.') }
        def batches = posts.collate(postsPerPage) ?: [[]]
        batches.eachWithIndex { batch, index ->
            page 'index', Posts.pathOfPage(index + 1), [posts: batch, number: index + 1, pageCount: batches.size()]
        }
        Posts.byTag(posts).each { tag, tagged ->
            page 'tag', Posts.pathOfTag(tag), [tag: tag, posts: tagged]
        }
    }
}
