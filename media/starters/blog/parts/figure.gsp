<%
  // A text calls it so: {{< figure src="tide.png" alt="What it shows" caption="What to notice" >}}
  def caption = binding.caption ?: binding.title
%><figure>
  <img src="${ escape(binding.src) }" alt="${ escape(binding.alt) }">
  <% if (caption) { %>
    <figcaption>${ escape(caption) }</figcaption>
  <% } %>
</figure>
