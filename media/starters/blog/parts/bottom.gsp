</main>
<footer>
  <span>By ${ escape(globals.author) }</span>
  <a href="${ targetPath == '404.html' ? urlBuilder.absolute('feed.xml') : urlBuilder.relative('feed.xml') }">Feed</a>
</footer>
</body>
</html>