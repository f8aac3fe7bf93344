<%
    import blog.Posts

    def posts = Posts.newestFirst(texts).take(20)
    def timeOf = { post -> "${ post?.frontMatter?.getDate('date') ?: '1970-01-01' }T00:00:00Z" }
%><?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <title>${ escape(siteSpec.siteTitle) }</title>
  <subtitle>${ escape(globals.tagline) }</subtitle>
  <id>${ escape(urlBuilder.absolute('')) }</id>
  <link href="${ escape(urlBuilder.absolute('')) }"/>
  <link rel="self" href="${ escape(urlBuilder.absolute) }"/>
  <author><name>${ escape(globals.author) }</name></author>
  <updated>${ timeOf(posts[0]) }</updated><% posts.each { post -> def url = escape(urlBuilder.absolute(post.targetPath)) %>
  <entry xml:base="$url">
    <title>${ escape(post.frontMatter.title) }</title>
    <id>$url</id>
    <link href="$url"/>
    <updated>${ timeOf(post) }</updated>
    <content type="html">${ escape(post.render()) }</content>
  </entry><% } %>
</feed>
