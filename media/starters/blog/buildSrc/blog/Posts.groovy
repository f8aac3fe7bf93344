package blog

/** What the script and the templates need to know about posts. */
class Posts {
    /** The texts that have a page made by post.gsp. Those without a date come last. */
    static List<Text> newestFirst(Collection<Text> texts) {
        texts.findAll { it.frontMatter.template == 'post.gsp' && it.targetPath }
            .sort { a, b -> b.date <=> a.date }
    }

    /** Empty where the post has none, or `null` stands for it. */
    static String descriptionOf(Text post) {
        post.frontMatter.getList('description') ? post.frontMatter.description : ''
    }

    /** A list, or words with commas between them. Zola and JBake have places of their own for tags. */
    static List<String> tagsOf(Text post) {
        def keys = post.frontMatter
        def taxonomies = keys.getData('taxonomies')
        def typed = keys.getList('tags') ?: keys.getList('jbake-tags') ?: (taxonomies instanceof Map ? taxonomies.tags : [])
        [typed].flatten().findAll()
            .collectMany { it.toString().split(/[,，、]/)*.trim() }
            .findAll()
            .unique { pathOfTag(it) }
    }

    /** Tags that would share a page, such as 'Tools' and 'tools', count as one. */
    static Map<String, List<Text>> byTag(List<Text> posts) {
        def names = [:]
        def tagged = new TreeMap(String.CASE_INSENSITIVE_ORDER)
        posts.each { post ->
            tagsOf(post).each { tag -> tagged.get(names.get(pathOfTag(tag), tag), []) << post }
        }
        tagged
    }

    /** It keeps the letters of any script, and emoji. A tag that has neither gets its bytes. */
    static String pathOfTag(String tag) {
        def words = tag.toLowerCase().replace('#', ' sharp ').findAll(/[\p{L}\p{M}\p{N}\p{So}\x{1F3FB}-\x{1F3FF}+]+/)
        def slug = words.join('-') ?: tag.getBytes('UTF-8').encodeHex().toString()
        "tags/${ slug.find(/.{1,60}/) }/index.html"
    }

    static String pathOfPage(int number) {
        number == 1 ? 'index.html' : "page/${ number }/index.html"
    }

    /** Whether the text starts with its title as a heading, so that a template need not add one. */
    static boolean showsTitle(Text text) {
        def first = text.headings[0]
        first?.level == 1 && first.text == text.title
    }
}
