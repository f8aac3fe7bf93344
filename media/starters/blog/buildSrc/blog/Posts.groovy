package blog

/** What the script and the templates need to know about posts. */
class Posts {
    /** The texts whose template is post.gsp. */
    static List<Text> newestFirst(Collection<Text> texts) {
        texts.findAll { it.frontMatter.template == 'post.gsp' }
            .sort { it.frontMatter.getDate('date') }
            .reverse()
    }

    /** Tags that would share a page, such as 'Tools' and 'tools', count as one. */
    static Map<String, List<Text>> byTag(List<Text> posts) {
        def names = [:]
        def tagged = new TreeMap(String.CASE_INSENSITIVE_ORDER)
        posts.each { post ->
            post.frontMatter.getList('tags').each { tag ->
                tagged.get(names.get(pathOfTag(tag), tag), []) << post
            }
        }
        tagged
    }

    static String pathOfTag(String tag) {
        def slug = tag.toLowerCase().replaceAll(/[^\p{L}\p{N}+]+/, '-')
        "tags/${ slug }.html"
    }

    static String pathOfPage(int number) {
        number == 1 ? 'index.html' : "page/${ number }.html"
    }
}
