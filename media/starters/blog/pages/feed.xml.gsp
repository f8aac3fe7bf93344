<%
  import blog.Posts
  import java.time.format.DateTimeFormatter

  def posts = Posts.newestFirst(texts).take(20)
  def timeOf = { post -> post?.date?.format(DateTimeFormatter.ISO_OFFSET_DATE_TIME) ?: '1970-01-01T00:00:00Z' }
  // XML has no way to say most control characters, and a feed with one of them is refused as a whole.
  def xml = { value -> escape(value).replaceAll(/[\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}]/, '') }
%><?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <title>${ xml(siteSpec.siteTitle) }</title>
  <subtitle>${ xml(globals.tagline) }</subtitle>
  <id>${ xml(urlBuilder.absolute('')) }</id>
  <link href="${ xml(urlBuilder.absolute('')) }"/>
  <link rel="self" href="${ xml(urlBuilder.absolute) }"/>
  <author><name>${ xml(globals.author) }</name></author>
  <updated>${ timeOf(posts[0]) }</updated><% posts.each { post -> def url = xml(urlBuilder.absolute(post.targetPath)) %>
  <entry xml:base="$url">
    <title>${ xml(post.title) }</title>
    <id>$url</id>
    <link href="$url"/>
    <updated>${ timeOf(post) }</updated>
    <content type="html">${ xml(post.render()) }</content>
  </entry><% } %>
</feed>
